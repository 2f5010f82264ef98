#include "models/protocol/coap/representation.h"

#include "models/base/cbor.h"
#include "models/protocol/coap/formats.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>
#include <cmath>

namespace meshdeck::coap {

namespace {

using Readings = std::vector<Representation::Reading>;

constexpr std::array<std::pair<std::uint32_t, const char*>, 6> formatNames{{{format::text, "text"},
                                                                            {format::links, "link-format"},
                                                                            {format::json, "json"},
                                                                            {format::cbor, "cbor"},
                                                                            {format::senmlJson, "senml+json"},
                                                                            {format::senmlCbor, "senml+cbor"}}};

/// RFC 8428 §6
constexpr std::array<std::pair<const char*, int>, 15> senmlLabels{{{"bver", -1},
                                                                   {"bn", -2},
                                                                   {"bt", -3},
                                                                   {"bu", -4},
                                                                   {"bv", -5},
                                                                   {"bs", -6},
                                                                   {"n", 0},
                                                                   {"u", 1},
                                                                   {"v", 2},
                                                                   {"vs", 3},
                                                                   {"vb", 4},
                                                                   {"s", 5},
                                                                   {"t", 6},
                                                                   {"ut", 7},
                                                                   {"vd", 8}}};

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

std::optional<double> numberIn(const QCborValue& value)
{
    if (value.isBool())
        return value.isTrue() ? 1 : 0;
    if (value.isTag() && value.tag() == QCborKnownTags::Decimal)
        return numberIn(value.taggedValue()[1].toDouble(qQNaN()) *
                        std::pow(10.0, value.taggedValue()[0].toDouble(qQNaN())));
    const double number = value.toDouble(qQNaN());
    return std::isfinite(number) ? std::optional(number) : std::nullopt;
}

void collectNumbers(const QCborValue& value, const QString& name, int depth, Readings& readings)
{
    if (readings.size() == Representation::maxReadings || depth > 8)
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

/// Of several records for one name, the latest counts.
Readings senmlReadings(const QCborArray& pack)
{
    Readings readings;
    std::map<QString, double> times;
    QCborMap base;
    for (const QCborValue entry : pack) {
        QCborMap record;
        for (const auto& [name, label] : senmlLabels) {
            const QCborValue field =
                entry.toMap().contains(label) ? entry.toMap().value(label) : entry.toMap().value(QString(name));
            if (!field.isUndefined()) {
                if (label < 0)
                    base[QString(name)] = field;
                else
                    record[QString(name)] = field;
            }
        }
        const auto field = [&](const QString& name) { return (name.startsWith('b') ? base : record).value(name); };
        const bool isSum = field("v").isUndefined() && field("vb").isUndefined();
        const auto number = numberIn(isSum ? field("s") : (field("v").isUndefined() ? field("vb") : field("v")));
        const QString name = (field("bn").toString().right(64) + field("n").toString()).right(64);
        const double time = field("bt").toDouble() + field("t").toDouble();
        const bool isNew = !times.contains(name);
        if (!number || (isNew ? readings.size() == Representation::maxReadings : time < times[name]))
            continue;
        times[name] = time;
        if (isNew)
            readings.emplace_back();
        Representation::Reading& reading =
            isNew ? readings.back() : *std::ranges::find(readings, name, &Representation::Reading::name);
        reading = {name, *number + field(isSum ? "bs" : "bv").toDouble(),
                   field("u").toString(field("bu").toString()).left(16)};
    }
    return readings;
}

QCborArray withSenmlLabels(const QCborArray& pack)
{
    QCborArray labelled;
    for (const QCborValue entry : pack) {
        QCborMap record;
        for (const auto [key, value] : entry.toMap()) {
            const auto* known =
                std::ranges::find(senmlLabels, key.toString(), [](const auto& label) { return QString(label.first); });
            record.insert(known == senmlLabels.end() ? QCborValue(key) : QCborValue(known->second), value);
        }
        labelled << record;
    }
    return labelled;
}

} // namespace

Representation Representation::of(std::optional<std::uint32_t> format, ByteView payload)
{
    const QByteArray bytes = byteString(payload).toByteArray();
    const bool isCbor = format == format::cbor || format == format::senmlCbor;
    const bool isText = !isCbor && bytes.isValidUtf8() && !bytes.contains('\0');
    const Result<QCborValue> tree = isCbor ? decodeCbor(payload) : fromJsonText(bytes);

    Representation read{isText ? QString::fromUtf8(bytes)
                               : (isCbor && tree ? tree->toDiagnosticNotation() : toHex(payload))};
    static const QRegularExpression measure(
        R"(^\s*([-+]?(?:\d+(?:[.,]\d*)?|\.\d+)(?:[eE][-+]?\d+)?)\s*([^\d\s:.,-]\S{0,15})?\s*\z)");
    if (tree && (format == format::senmlJson || format == format::senmlCbor)) {
        read.readings = senmlReadings(tree->toArray());
    } else if (tree) {
        collectNumbers(*tree, {}, 0, read.readings);
    } else if (const auto match = measure.match(isText && bytes.size() < 80 ? read.text : QString());
               match.hasMatch()) {
        if (const auto number = numberIn(match.captured(1).replace(',', '.').toDouble()))
            read.readings.push_back({{}, *number, match.captured(2)});
    }
    return read;
}

Result<std::uint32_t> parseFormat(const QString& name)
{
    const QString plain = name.trimmed().toLower().remove("application/").remove("/plain");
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
        const QCborValue value = isSenml ? withSenmlLabels(tree.toArray()) : tree;
        return toBytes(asBytes(value.toCbor(QCborValue::UseFloat16).toStdString()));
    });
}

} // namespace meshdeck::coap
