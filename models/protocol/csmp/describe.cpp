#include "models/protocol/csmp/describe.h"

#include "models/base/endpoint.h"
#include "models/base/message_json.h"
#include "models/base/text.h"
#include "models/base/time.h"
#include "models/protocol/csmp/catalog.h"
#include "models/protocol/csmp/tlvs.pb.h"

#include <QDateTime>
#include <QJsonArray>
#include <QRegularExpression>
#include <cmath>

namespace meshdeck::csmp {
namespace {

using google::protobuf::FieldDescriptor;
using google::protobuf::Message;

QString inWords(const QJsonValue& value, Form shape)
{
    if (value.isBool())
        return value.toBool() ? "true" : "false";
    if (value.isDouble()) {
        if (value.toDouble() != std::floor(value.toDouble()) || std::abs(value.toDouble()) > 9e18)
            return QString::number(value.toDouble(), 'g', 7);
        const qint64 number = value.toInteger();
        QString digits = QString::number(number);
        if (shape == POSIX_TIME && number > 1)
            return QString("%1 (%2)").arg(digits, formatAbsolute(Instant(Seconds(number))));
        if (shape == SECONDS && number >= 60)
            return QString("%1 (%2)").arg(digits, formatDuration(Seconds(number)));
        return digits;
    }
    if (shape == IP_ADDRESS || shape == TEXT) {
        const Bytes bytes = fromHex(value.toString().toStdString()).value_or(Bytes());
        if (shape == TEXT)
            return printable(toText(std::string(asText(bytes))));
        if (const auto address = IpAddress::fromBytes(bytes))
            return address->toString();
    }
    return printable(value.toString());
}

std::vector<DescribedField> fieldsOf(const Message& message)
{
    const google::protobuf::Reflection& reflection = *message.GetReflection();
    std::vector<const FieldDescriptor*> present;
    reflection.ListFields(message, &present);
    std::vector<DescribedField> fields;
    for (const FieldDescriptor* field : present) {
        const QString name = toText(field->name());
        const int count = field->is_repeated() ? reflection.FieldSize(message, field) : 1;
        QStringList scalars;
        for (int i = 0; i < count; ++i) {
            if (!field->message_type())
                scalars << inWords(fieldToJson(message, *field, i), field->options().GetExtension(form));
            else if (field->is_repeated())
                fields.push_back({name, {}, fieldsOf(reflection.GetRepeatedMessage(message, field, i))});
            else
                fields.push_back({name, {}, fieldsOf(reflection.GetMessage(message, field))});
        }
        if (!scalars.isEmpty())
            fields.push_back({name, scalars.join(", ")});
    }
    const google::protobuf::UnknownFieldSet& unknown = reflection.GetUnknownFields(message);
    for (int i = 0; i < unknown.field_count(); ++i)
        fields.push_back(
            {QString("field %1").arg(unknown.field(i).number()), inWords(unknownFieldToJson(unknown.field(i)), PLAIN)});
    return fields;
}

std::shared_ptr<Message> parsed(std::shared_ptr<Message> message, ByteView value)
{
    const google::protobuf::LogSilencer silencer; // It would write to the terminal about text that is not UTF-8.
    return message && TlvView{{}, value}.read(*message) ? std::move(message) : nullptr;
}

QJsonObject jsonOf(const std::shared_ptr<Message>& message, ByteView value)
{
    return message ? messageToJson(*message, AbsentFields::LeftOut) : QJsonObject{{"raw", toHex(value)}};
}

/// Adds the keys that only `other` has, at any depth.
QJsonValue withKeysOf(const QJsonValue& value, const QJsonValue& other)
{
    if (value.isArray()) {
        QJsonArray items = value.toArray();
        for (qsizetype index = 0; index < items.size(); ++index)
            items[index] = withKeysOf(items[index], other[index]);
        return items;
    }
    if (!value.isObject())
        return value.isUndefined() ? other : value;
    QJsonObject object = value.toObject();
    for (const QString& key : other.toObject().keys())
        object[key] = withKeysOf(value[key], other[key]);
    return object;
}

} // namespace

std::vector<DescribedField> describe(const TlvId& id, ByteView value)
{
    const auto message = parsed(newValue(id), value);
    return message ? fieldsOf(*message) : std::vector<DescribedField>{{"raw", toHex(value)}};
}

QJsonObject toJson(const TlvId& id, ByteView value)
{
    return withKeysOf(jsonOf(parsed(newValue(id), value), value), jsonOf(parsed(newGeneratedValue(id), value), value))
        .toObject();
}

std::uint32_t posixTimeOf(const CurrentTime& time)
{
    if (time.posix() != 0 || time.iso8601().empty())
        return time.posix();
    // Qt only reads the extended format, which has hyphens and colons.
    static const QRegularExpression basicFormat(R"(^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d))");
    const QString text =
        QString::fromLatin1(time.iso8601().c_str()).trimmed().replace(basicFormat, R"(\1-\2-\3T\4:\5:\6)");
    const QDateTime local = QDateTime::fromString(text, Qt::ISODate);
    const QDateTime parsed = local.timeSpec() == Qt::LocalTime ? QDateTime(local.date(), local.time(), Qt::UTC) : local;
    const qint64 seconds = parsed.isValid() ? parsed.toSecsSinceEpoch() : 0;
    return std::in_range<std::uint32_t>(seconds) ? static_cast<std::uint32_t>(seconds) : 0;
}

Phrase registrationReason(std::uint32_t reason)
{
    switch (reason) {
    case 1: return Text::phrase("Cold start");
    case 2: return Text::phrase("Administrative");
    case 3: return Text::phrase("Address changed");
    case 4: return Text::phrase("NMS changed");
    case 5: return Text::phrase("Redirected");
    case 6: return Text::phrase("NMS error");
    case 7: return Text::phrase("Certificate changed");
    case 8: return Text::phrase("Outage recovery");
    default: return Text::phrase("Reason %1").arg(reason);
    }
}

QString deviceFunction(std::uint32_t function)
{
    switch (function) {
    case 1: return Text::tr("Meter");
    case 2: return Text::tr("Range extender");
    case 3: return Text::tr("Distribution automation gateway");
    case 4: return Text::tr("Grid endpoint");
    case 5: return Text::tr("Root");
    case 6: return Text::tr("Controller");
    case 7: return Text::tr("Sensor");
    case 8: return Text::tr("Network node");
    default: return Text::tr("Function %1").arg(function);
    }
}

} // namespace meshdeck::csmp
