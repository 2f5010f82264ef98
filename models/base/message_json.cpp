#include "models/base/message_json.h"

#include "models/base/bytes.h"
#include "models/base/text.h"

#include <QJsonArray>
#include <google/protobuf/message.h>
#include <google/protobuf/unknown_field_set.h>

namespace meshdeck {

using google::protobuf::FieldDescriptor;
using google::protobuf::Message;
using google::protobuf::Reflection;
using google::protobuf::UnknownField;

namespace {

QJsonValue unsignedToJson(std::uint64_t value)
{
    return value <= INT64_MAX ? QJsonValue(static_cast<qint64>(value)) : QJsonValue(static_cast<double>(value));
}

QJsonObject mapToJson(const Message& message, const FieldDescriptor& field, AbsentFields absent)
{
    QJsonObject entries;
    const google::protobuf::Descriptor& type = *field.message_type();
    for (int index = 0; index < message.GetReflection()->FieldSize(message, &field); ++index) {
        const Message& entry = message.GetReflection()->GetRepeatedMessage(message, &field, index);
        entries[fieldToJson(entry, *type.map_key(), 0).toVariant().toString()] =
            fieldToJson(entry, *type.map_value(), 0, absent);
    }
    return entries;
}

} // namespace

QString snakeCase(const std::string& name)
{
    const QString source = toText(name);
    QString snake;
    for (qsizetype i = 0; i < source.size(); ++i) {
        const QStringView next = QStringView(source).sliced(i + 1);
        // The end of an acronym, as in NMSAddr, but not its plural, as in URIs.
        const bool beginsWord = !next.isEmpty() && next.front().isLower() && next != u"s";
        if (i > 0 && source[i].isUpper() && (!source[i - 1].isUpper() || beginsWord))
            snake += '_';
        snake += source[i].toLower();
    }
    return snake;
}

QJsonValue fieldToJson(const Message& message, const FieldDescriptor& field, int index, AbsentFields absent)
{
    const Reflection& reflection = *message.GetReflection();
    const auto get = [&](auto single, auto repeated) -> decltype(auto) {
        return field.is_repeated() ? (reflection.*repeated)(message, &field, index)
                                   : (reflection.*single)(message, &field);
    };
    switch (field.cpp_type()) {
    case FieldDescriptor::CPPTYPE_INT32: return get(&Reflection::GetInt32, &Reflection::GetRepeatedInt32);
    case FieldDescriptor::CPPTYPE_INT64: return qint64{get(&Reflection::GetInt64, &Reflection::GetRepeatedInt64)};
    case FieldDescriptor::CPPTYPE_UINT32: return qint64{get(&Reflection::GetUInt32, &Reflection::GetRepeatedUInt32)};
    case FieldDescriptor::CPPTYPE_UINT64:
        return unsignedToJson(get(&Reflection::GetUInt64, &Reflection::GetRepeatedUInt64));
    case FieldDescriptor::CPPTYPE_DOUBLE: return get(&Reflection::GetDouble, &Reflection::GetRepeatedDouble);
    case FieldDescriptor::CPPTYPE_FLOAT: return get(&Reflection::GetFloat, &Reflection::GetRepeatedFloat);
    case FieldDescriptor::CPPTYPE_BOOL: return get(&Reflection::GetBool, &Reflection::GetRepeatedBool);
    case FieldDescriptor::CPPTYPE_ENUM:
        return toText(get(&Reflection::GetEnum, &Reflection::GetRepeatedEnum)->name()).toLower();
    case FieldDescriptor::CPPTYPE_STRING: {
        const std::string value = get(&Reflection::GetString, &Reflection::GetRepeatedString);
        return field.type() == FieldDescriptor::TYPE_BYTES ? toHex(asBytes(value)) : toText(value);
    }
    case FieldDescriptor::CPPTYPE_MESSAGE:
        return messageToJson(field.is_repeated() ? reflection.GetRepeatedMessage(message, &field, index)
                                                 : reflection.GetMessage(message, &field),
                             absent);
    }
    return {};
}

QJsonValue unknownFieldToJson(const UnknownField& field)
{
    switch (field.type()) {
    case UnknownField::TYPE_VARINT: return unsignedToJson(field.varint());
    case UnknownField::TYPE_FIXED32: return unsignedToJson(field.fixed32());
    case UnknownField::TYPE_FIXED64: return unsignedToJson(field.fixed64());
    case UnknownField::TYPE_LENGTH_DELIMITED: return toHex(asBytes(field.length_delimited()));
    case UnknownField::TYPE_GROUP: break;
    }
    std::string group;
    field.group().SerializeToString(&group);
    return toHex(asBytes(group));
}

QJsonObject messageToJson(const Message& message, AbsentFields absent)
{
    const Reflection& reflection = *message.GetReflection();
    QJsonObject object;
    for (int i = 0; i < message.GetDescriptor()->field_count(); ++i) {
        const FieldDescriptor& field = *message.GetDescriptor()->field(i);
        const QString key = snakeCase(field.name());
        if (field.is_map()) {
            object[key] = mapToJson(message, field, absent);
        } else if (field.is_repeated()) {
            QJsonArray values;
            for (int index = 0; index < reflection.FieldSize(message, &field); ++index)
                values.append(fieldToJson(message, field, index, absent));
            if (!values.isEmpty() || absent == AbsentFields::Null)
                object[key] = values;
        } else if (!field.has_presence() || reflection.HasField(message, &field)) {
            object[key] = fieldToJson(message, field, 0, absent);
        } else if (absent == AbsentFields::Null) {
            object[key] = QJsonValue::Null;
        }
    }
    const google::protobuf::UnknownFieldSet& unknown = reflection.GetUnknownFields(message);
    QMap<int, QJsonArray> byNumber;
    for (int i = 0; i < unknown.field_count(); ++i)
        byNumber[unknown.field(i).number()].append(unknownFieldToJson(unknown.field(i)));
    for (const auto [number, values] : byNumber.asKeyValueRange())
        object[QString("field_%1").arg(number)] = values.size() == 1 ? values.at(0) : QJsonValue(values);
    return object;
}

} // namespace meshdeck
