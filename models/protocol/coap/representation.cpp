#include "models/protocol/coap/representation.h"

#include "models/base/cbor.h"
#include "models/protocol/coap/formats.h"

#include "models/protocol/coap/lwm2m.h"
#include "models/protocol/coap/senml.h"
#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>
#include <cmath>
#include <ranges>

namespace meshdeck::coap {

namespace {

constexpr std::array<std::pair<std::uint32_t, const char*>, 8> formatNames{{{format::text, "text"},
                                                                            {format::links, "link-format"},
                                                                            {format::json, "json"},
                                                                            {format::cbor, "cbor"},
                                                                            {format::senmlJson, "senml+json"},
                                                                            {format::senmlCbor, "senml+cbor"},
                                                                            {format::lwm2mTlv, "lwm2m+tlv"},
                                                                            {format::lwm2mJson, "lwm2m+json"}}};

Result<QCborValue> fromJsonText(const QByteArray& text)
{
    QJsonParseError error{};
    const QJsonArray wrapped = QJsonDocument::fromJson('[' + text + ']', &error).array(); // Qt reads no bare value.
    if (wrapped.size() != 1)
        return fail(error.error == QJsonParseError::NoError
                        ? Text::tr("It must be one JSON value.")
                        : Text::tr("It is not JSON: %1 at character %2.").arg(error.errorString()).arg(error.offset));
    return QCborValue::fromJsonValue(wrapped.first());
}

void collectNumbers(const QCborValue& value, const QString& name, int depth, std::vector<Measurement>& readings)
{
    if (readings.size() > Representation::maxReadings || depth > 8)
        return;
    const QString prefix = name.isEmpty() ? name : name + '.';
    if (const auto number = numberIn(value))
        readings.push_back({name.left(64), *number});
    for (const auto [key, member] : value.toMap())
        collectNumbers(member, prefix + (key.isString() ? key.toString() : key.toDiagnosticNotation()).left(64),
                       depth + 1, readings);
    for (int index = 0; const QCborValue item : value.toArray())
        collectNumbers(item, prefix + QString::number(index++), depth + 1, readings);
}

Measurements measureOfText(const QString& text)
{
    static const QRegularExpression measure(
        R"(^\s*([-+]?(?:\d+(?:[.,]\d*)?|\.\d+)(?:[eE][-+]?\d+)?)\s*([^\d\s:.,-]\S{0,15})?\s*\z)");
    const auto match = measure.match(text.size() < 80 ? text : QString());
    const auto number = match.hasMatch() ? numberIn(match.captured(1).replace(',', '.').toDouble()) : std::nullopt;
    return number ? Measurements{{{{}, *number, match.captured(2)}}} : Measurements();
}

/// One name may have several quantities (RFC 8428 §5.1.3). Those after the first get their unit added to it.
void separateUnits(std::vector<Measurement>& measurements)
{
    QHash<QString, QString> firstUnits;
    for (Measurement& measurement : measurements) {
        if (measurement.unit.isEmpty())
            continue;
        if (!firstUnits.contains(measurement.name))
            firstUnits[measurement.name] = measurement.unit;
        else if (firstUnits[measurement.name] != measurement.unit)
            measurement.name += ':' + measurement.unit;
    }
}

/// Gathers them by name, in the order in which the names first come.
void addReadings(Representation& read, std::vector<Measurement> measurements, Instant arrival)
{
    separateUnits(measurements);
    QHash<QString, std::size_t> places;
    for (const Measurement& measurement : measurements) {
        if (!places.contains(measurement.name) && read.readings.size() < Representation::maxReadings) {
            places[measurement.name] = read.readings.size();
            read.readings.emplace_back();
        }
    }
    // From the newest back, so that the oldest are left out. Of two at one time, the later in the payload counts.
    std::ranges::stable_sort(measurements, {},
                             [arrival](const Measurement& one) { return one.time.value_or(arrival); });
    std::vector<bool> hasLatest(read.readings.size());
    std::size_t earlier = 0;
    bool isCut = false;
    for (const Measurement& measurement : measurements | std::views::reverse) {
        const auto place = places.constFind(measurement.name);
        if (place != places.constEnd() && !hasLatest[*place]) {
            hasLatest[*place] = true;
            read.readings[*place] = {measurement};
        } else if (place != places.constEnd() && earlier < Representation::maxEarlier) {
            ++earlier;
            read.readings[*place].earlier.emplace_back(measurement.time.value_or(arrival), measurement.value);
        } else {
            isCut = true;
        }
    }
    for (Representation::Reading& reading : read.readings)
        std::ranges::reverse(reading.earlier);
    if (isCut && read.problem.isEmpty())
        read.problem = Text::tr("Only the first %1 names and the newest %2 earlier values are read.")
                           .arg(Representation::maxReadings)
                           .arg(Representation::maxEarlier);
}

} // namespace

Representation Representation::of(std::optional<std::uint32_t> format, ByteView payload, const Origin& origin)
{
    const QByteArray bytes = byteString(payload).toByteArray();
    const bool isSenmlCbor = format == format::senmlCbor || format == format::sensmlCbor;
    const bool isSenml = isSenmlCbor || format == format::senmlJson || format == format::sensmlJson;
    const bool isCbor = format == format::cbor || isSenmlCbor;
    const bool isText = !isCbor && format != format::lwm2mTlv && bytes.isValidUtf8() && !bytes.contains('\0');
    const Result<QCborValue> tree = isCbor ? decodeCbor(payload) : fromJsonText(bytes);

    Representation read{isText ? QString::fromUtf8(bytes)
                               : (isCbor && tree ? tree->toDiagnosticNotation() : toHex(payload))};
    Measurements found;
    if (format == format::lwm2mTlv)
        found = lwm2m::readTlv(payload, origin.path);
    else if (!tree && (isSenml || format == format::lwm2mJson))
        found.problem = payload.empty() ? QString() : tree.error().message;
    else if (isSenml)
        found = senml::resolve(*tree, origin.arrival);
    else if (format == format::lwm2mJson)
        found = lwm2m::readJson(*tree, origin.path, origin.arrival);
    else if (tree)
        collectNumbers(*tree, {}, 0, found.all);
    else if (isText)
        found = measureOfText(read.text);
    read.problem = found.problem;
    addReadings(read, std::move(found.all), origin.arrival);
    return read;
}

Result<std::uint32_t> parseFormat(const QString& name)
{
    const QString plain = name.trimmed().toLower().remove("application/").remove("vnd.oma.").remove("/plain");
    bool isNumber = false;
    if (const std::uint16_t number = plain.toUShort(&isNumber); isNumber)
        return number;
    QStringList known;
    for (const auto& [format, word] : formatNames) {
        if (plain == word)
            return format;
        known << word;
    }
    return fail(Text::tr("“%1” is no content format. Give a number, or one of: %2.").arg(name, known.join(", ")));
}

QString formatName(std::uint32_t format)
{
    const auto* known = std::ranges::find(formatNames, format, &std::pair<std::uint32_t, const char*>::first);
    return known == formatNames.end() ? QString::number(format) : known->second;
}

Result<Bytes> payloadFor(std::uint32_t format, const QString& text)
{
    Bytes typed = toBytes(asBytes(text.toStdString()));
    const bool isSenml = format == format::senmlJson || format == format::senmlCbor;
    if (!isSenml && format != format::json && format != format::cbor)
        return typed;
    return fromJsonText(text.toUtf8()).and_then([&](const QCborValue& tree) -> Result<Bytes> {
        if (isSenml && !tree.isArray())
            return fail(Text::tr("SenML is an array of records, such as %1.").arg(R"([{"n":"level","v":80}])"));
        if (format == format::json || format == format::senmlJson)
            return typed;
        const QCborValue value = isSenml ? senml::withNumericLabels(tree.toArray()) : tree;
        return toBytes(asBytes(value.toCbor(QCborValue::UseFloat16).toStdString()));
    });
}

} // namespace meshdeck::coap
