#include "models/protocol/csmp/value_path.h"

#include "models/base/listing.h"
#include "models/base/text.h"
#include "models/protocol/csmp/catalog.h"

#include <QDateTime>
#include <QLocale>
#include <QRegularExpression>

#include <google/protobuf/message.h>
#include <google/protobuf/wire_format_lite.h>

#include <bit>
#include <cmath>

namespace meshdeck::csmp {
namespace {

using Wire = google::protobuf::internal::WireFormatLite;
using WireInput = google::protobuf::io::CodedInputStream;

Result<const google::protobuf::FieldDescriptor*> fieldNamed(const google::protobuf::Descriptor& type,
                                                            const QString& name)
{
    QStringList names;
    for (int index = 0; index < type.field_count(); ++index) {
        names << toText(type.field(index)->name());
        if (plainKey(names.last()) == plainKey(name))
            return type.field(index);
    }
    if (name.isEmpty())
        return fail(Text::tr("Name one of the fields of %1: %2.").arg(toText(type.name()), names.join(", ")));
    return fail(Text::tr("%1 has no field “%2”. It has %3.").arg(toText(type.name()), name, names.join(", ")));
}

/// ISO 8601, the two forms of X.509, or what OpenSSL and Mbed TLS print. All are UTC unless they say otherwise.
QDateTime dateIn(const QString& text)
{
    static const QRegularExpression x509(R"(^(\d\d)?(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)Z$)");
    if (const auto match = x509.match(text); match.hasMatch()) {
        const auto part = [&](int index) { return match.captured(index).toInt(); };
        const int century = match.captured(1).isEmpty() ? (part(2) < 50 ? 20 : 19) : part(1); // RFC 5280 §4.1.2.5.1
        return {{100 * century + part(2), part(3), part(4)}, {part(5), part(6), part(7)}, Qt::UTC};
    }
    if (text.endsWith(" GMT")) {
        const QStringList words = text.split(' ');
        return {QLocale::c().toDate(words.mid(0, 2).join(' ') + ' ' + words.value(3), "MMM d yyyy"),
                QTime::fromString(words.value(2)), Qt::UTC};
    }
    const QDateTime time = QDateTime::fromString(text, Qt::ISODate);
    return time.timeSpec() == Qt::LocalTime ? QDateTime(time.date(), time.time(), Qt::UTC) : time;
}

double numberInText(ByteView bytes, Instant now)
{
    const QString text =
        toText(asText(bytes.first(std::min<std::size_t>(bytes.size(), 64)))).remove(QChar(0)).simplified();
    if (const QDateTime date = dateIn(text); date.isValid())
        return static_cast<double>(date.toMSecsSinceEpoch() - unixMillis(now)) / 86'400'000;
    bool isNumber = false;
    const double number = text.toDouble(&isNumber);
    return isNumber ? number : qQNaN();
}

/// Empty if the input ends.
std::optional<double> readScalar(WireInput& in, Wire::FieldType type)
{
    std::uint64_t bits = 0;
    std::uint32_t low = 0;
    const Wire::WireType size = Wire::WireTypeForFieldType(type);
    if (size == Wire::WIRETYPE_FIXED32) {
        if (!in.ReadLittleEndian32(&low))
            return std::nullopt;
        bits = low;
    } else if (size == Wire::WIRETYPE_FIXED64 ? !in.ReadLittleEndian64(&bits) : !in.ReadVarint64(&bits)) {
        return std::nullopt;
    }
    low = static_cast<std::uint32_t>(bits);
    switch (type) {
    case Wire::TYPE_DOUBLE: return std::bit_cast<double>(bits);
    case Wire::TYPE_FLOAT: return QString::number(std::bit_cast<float>(low), 'g', 7).toDouble(); // 3.3, not 3.2999999.
    case Wire::TYPE_BOOL: return bits != 0 ? 1 : 0;
    case Wire::TYPE_SINT32: return Wire::ZigZagDecode32(low);
    case Wire::TYPE_SINT64: return static_cast<double>(Wire::ZigZagDecode64(bits));
    case Wire::TYPE_INT32:
    case Wire::TYPE_SFIXED32:
    case Wire::TYPE_ENUM: return static_cast<std::int32_t>(low);
    case Wire::TYPE_INT64:
    case Wire::TYPE_SFIXED64: return static_cast<double>(static_cast<std::int64_t>(bits));
    case Wire::TYPE_UINT32: return low;
    default: return static_cast<double>(bits);
    }
}

struct PathReader {
    const ValuePath& path;
    Instant now;
    const std::function<void(double)>& take;

    [[nodiscard]] Wire::FieldType type() const { return static_cast<Wire::FieldType>(path.type); }

    void give(std::optional<double> value) const
    {
        if (value && std::isfinite(*value))
            take(*value);
    }

    /// Text, or a packed list.
    void readDelimited(ByteView bytes) const
    {
        if (type() == Wire::TYPE_STRING) {
            give(numberInText(bytes, now));
            return;
        }
        WireInput in(bytes.data(), static_cast<int>(bytes.size()));
        while (const std::optional<double> value = readScalar(in, type()))
            give(value);
    }

    void readMessage(ByteView bytes, std::size_t depth) const
    {
        const bool isInnermost = depth + 1 == path.numbers.size();
        bool isThere = false;
        WireInput in(bytes.data(), static_cast<int>(bytes.size()));
        while (const std::uint32_t tag = in.ReadTag()) {
            const bool isWanted = std::cmp_equal(Wire::GetTagFieldNumber(tag), path.numbers[depth]);
            isThere |= isWanted;
            if (isWanted && Wire::GetTagWireType(tag) == Wire::WIRETYPE_LENGTH_DELIMITED) {
                int size = 0;
                if (!in.ReadVarintSizeAsInt(&size) || !in.Skip(size))
                    return;
                const ByteView inner = bytes.subspan(static_cast<std::size_t>(in.CurrentPosition() - size),
                                                     static_cast<std::size_t>(size));
                if (isInnermost)
                    readDelimited(inner);
                else
                    readMessage(inner, depth + 1);
            } else if (isWanted && isInnermost && Wire::GetTagWireType(tag) == Wire::WireTypeForFieldType(type())) {
                give(readScalar(in, type()));
            } else if (!Wire::SkipField(&in, tag)) {
                return;
            }
        }
        if (isInnermost && !isThere && path.isZeroIfAbsent)
            take(0);
    }
};

} // namespace

Result<ValuePath> ValuePath::find(const QString& path)
{
    using google::protobuf::FieldDescriptor;
    constexpr qsizetype deepest = 8;
    const auto start = findTlvAtStart(path.trimmed());
    if (!start)
        return fail(start);
    const auto& [id, rest] = *start;
    const auto value = newValue(id);
    if (!value)
        return fail(
            ErrorCode::NotFound,
            Text::tr("The type of TLV %1 is not known. Load its .proto file first.").arg(toText(id.toString())));

    ValuePath found{.tlv = id, .text = nameOf(id) == "Unknown" ? toText(id.toString()) : nameOf(id)};
    QStringList names = rest.split('.');
    const FieldDescriptor* field = nullptr;
    for (const auto* type = value->GetDescriptor(); type && std::ssize(found.numbers) < deepest;) {
        const auto inner = fieldNamed(*type, names.isEmpty() ? QString() : names.takeFirst());
        if (!inner)
            return fail(inner);
        field = *inner;
        found.numbers.push_back(static_cast<std::uint32_t>(field->number()));
        found.text += '.' + toText(field->name());
        type = field->type() == FieldDescriptor::TYPE_MESSAGE ? field->message_type() : nullptr;
    }
    if (!field || field->message_type() || field->type() == FieldDescriptor::TYPE_BYTES || !names.isEmpty())
        return fail(Text::tr("%1 is not a number, a flag or a text.").arg(path));
    found.type = field->type();
    found.isZeroIfAbsent =
        !field->has_presence() && !field->is_repeated() && field->type() != FieldDescriptor::TYPE_STRING;
    return found;
}

void ValuePath::read(ByteView value, Instant now, const std::function<void(double)>& take) const
{
    PathReader{*this, now, take}.readMessage(value, 0);
}

} // namespace meshdeck::csmp
