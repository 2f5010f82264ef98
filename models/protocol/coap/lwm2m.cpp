#include "models/protocol/coap/lwm2m.h"

#include <QCborArray>
#include <QCborMap>
#include <QRegularExpression>

#include <bit>
#include <cmath>

namespace meshdeck::coap::lwm2m {
namespace {

/// Object, instance, resource and the resource's instance. Those that are not known are -1.
using Path = std::array<int, 4>;
constexpr std::size_t resourceLevel = 2;

enum class ValueType { Unknown, Integer, Float, Other };

Path pathIn(const QString& text)
{
    static const QRegularExpression numbers(R"((/\d{1,5}){1,4}(?=/?$))");
    const QStringList segments = numbers.match(text.section('?', 0, 0)).captured().split('/', Qt::SkipEmptyParts);
    Path path{-1, -1, -1, -1};
    std::ranges::transform(segments, path.begin(), [](const QString& segment) { return segment.toInt(); });
    return path;
}

QString nameOfPath(const Path& path)
{
    QStringList segments;
    for (const int id : path) {
        if (id >= 0)
            segments << QString::number(id);
    }
    return (path[0] >= 0 ? "/" : "") + segments.join('/');
}

/// TLV has no types. These are from OMA's registry: the objects Server, Device and Connectivity Monitoring, and the
/// commonest resources that any object can use.
ValueType typeOf(const Path& path)
{
    const int resource = path[resourceLevel];
    const auto isAmong = [resource](std::initializer_list<int> ids) { return std::ranges::count(ids, resource) > 0; };
    if (path[0] == 1 && resource <= 8)
        return resource == 7 ? ValueType::Other : ValueType::Integer;
    if (path[0] == 3 && resource <= 22)
        return isAmong({6, 7, 8, 9, 10, 11, 13, 20, 21}) ? ValueType::Integer : ValueType::Other;
    if (path[0] == 4 && resource <= 10)
        return isAmong({4, 5, 7}) ? ValueType::Other : ValueType::Integer;
    if (isAmong({5600, 5601, 5602, 5603, 5604, 5650, 5700, 5702, 5703, 5704, 5800, 5805, 5810, 5815, 5820, 5900}))
        return ValueType::Float;
    if (isAmong({5500, 5501, 5518, 5550, 5850, 5851, 5852}))
        return ValueType::Integer;
    return isAmong({5701, 5706, 5750, 5751}) ? ValueType::Other : ValueType::Unknown;
}

std::optional<double> asInteger(ByteView value)
{
    if (!std::has_single_bit(value.size()) || value.size() > 8)
        return std::nullopt;
    const std::size_t unused = 64 - 8 * value.size();
    return static_cast<double>(static_cast<std::int64_t>(readBigEndian(value) << unused) >> unused);
}

std::optional<double> asFloat(ByteView value)
{
    if (value.size() == 8)
        return numberIn(std::bit_cast<double>(readBigEndian(value)));
    if (value.size() != 4)
        return std::nullopt;
    // The decimal that the device means: 22.4, and not 22.399999618530273.
    const auto single = std::bit_cast<float>(static_cast<std::uint32_t>(readBigEndian(value)));
    return std::isfinite(single) ? std::optional(QString::number(single, 'g', 7).toDouble()) : std::nullopt;
}

class TlvReader {
public:
    /// False if they do not fit together.
    bool read(ByteView tlvs, const Path& around, std::size_t leastLevel)
    {
        enum Kind { ObjectInstance, ResourceInstance, MultipleResource, Resource };
        while (!tlvs.empty()) {
            const unsigned type = tlvs[0];
            const std::size_t idSize = (type & 0x20U) != 0 ? 2 : 1;
            const std::size_t lengthSize = type >> 3U & 3U;
            const std::size_t headerSize = 1 + idSize + lengthSize;
            if (tlvs.size() < headerSize)
                return false;
            const std::size_t size = lengthSize == 0 ? type & 7U : readBigEndian(tlvs.subspan(1 + idSize, lengthSize));
            const unsigned kind = type >> 6U;
            const std::size_t level = std::array<std::size_t, 4>{1, 3, 2, 2}.at(kind);
            if (tlvs.size() - headerSize < size || level < leastLevel)
                return false;
            Path path = around;
            std::ranges::fill(std::span(path).subspan(level), -1);
            path.at(level) = static_cast<int>(readBigEndian(tlvs.subspan(1, idSize)));
            const ByteView value = tlvs.subspan(headerSize, size);
            if (kind == Resource || kind == ResourceInstance)
                takeValue(path, value);
            else if (!read(value, path, level + 1))
                return false;
            tlvs = tlvs.subspan(headerSize + size);
        }
        return true;
    }

    std::vector<Measurement> measurements;
    QStringList ambiguous;

private:
    void takeValue(const Path& path, ByteView value)
    {
        const ValueType type = typeOf(path);
        std::optional<double> number = type == ValueType::Float ? asFloat(value) : asInteger(value);
        if (type == ValueType::Unknown && number) {
            const bool isText = value.size() > 2 && std::ranges::all_of(value, [](std::uint8_t byte) {
                                    return byte >= ' ' && byte <= '~';
                                });
            const double size = std::abs(asFloat(value).value_or(0));
            if (isText || (size > 1e-12 && size < 1e12)) {
                ambiguous << nameOfPath(path);
                number.reset();
            }
        }
        if (number && type != ValueType::Other)
            measurements.push_back({nameOfPath(path), *number});
    }
};

} // namespace

Measurements readTlv(ByteView payload, const QString& path)
{
    constexpr qsizetype mostNamed = 5;
    TlvReader reader;
    const bool isWhole = reader.read(payload, pathIn(path), 1);
    Measurements read{std::move(reader.measurements)};
    if (!isWhole)
        read.problem = Text::tr("The LwM2M TLVs are cut short, or do not fit together.");
    else if (!reader.ambiguous.isEmpty())
        read.problem = Text::tr("LwM2M TLV does not tell whether these are whole numbers, fractions or text, so they "
                                "give no value: %1.")
                           .arg(reader.ambiguous.mid(0, mostNamed).join(", "));
    return read;
}

Measurements readJson(const QCborValue& document, const QString& path, Instant arrival)
{
    const QCborMap members = document.toMap();
    const auto memberOf = [](const QCborMap& object, const char* name) {
        return object.value(QLatin1StringView(name));
    };
    if (!memberOf(members, "e").isArray())
        return {{}, Text::tr("LwM2M's JSON is an object with the list “e”.")};
    const QString base = memberOf(members, "bn").toString(nameOfPath(pathIn(path))).right(64);
    Measurements read;
    for (const QCborValue entry : memberOf(members, "e").toArray()) {
        const QCborMap record = entry.toMap();
        // Here `bv` is a boolean, and not a base as in SenML.
        const auto number = numberIn(memberOf(record, memberOf(record, "v").isUndefined() ? "bv" : "v"));
        const QString name = memberOf(record, "n").toString();
        const bool lacksSlash = !base.isEmpty() && !name.isEmpty() && !base.endsWith('/') && !name.startsWith('/');
        QString whole = (base + (lacksSlash ? "/" : "") + name).right(64);
        if (whole.size() > 1 && whole.endsWith('/'))
            whole.chop(1);
        if (number)
            read.all.push_back(
                {whole,
                 *number,
                 {},
                 timeOfSeconds(memberOf(members, "bt").toDouble() + memberOf(record, "t").toDouble(), arrival)});
    }
    return read;
}

} // namespace meshdeck::coap::lwm2m
