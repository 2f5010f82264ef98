#include "models/base/json_message.h"

#include "models/base/bytes.h"
#include "models/base/text.h"

#include <QJsonArray>

#include <google/protobuf/message.h>

#include "models/base/eui64.h"
#include <cmath>

namespace meshdeck {
namespace {

using FieldOfMessage = google::protobuf::FieldDescriptor;

/// Sets a field, or adds to it if it is a list.
class ScalarSetter {
public:
    ScalarSetter(google::protobuf::Message& message, const FieldOfMessage& field) : m_message(message), m_field(field)
    {
    }

    /// False if the value does not fit.
    bool set(const QJsonValue& value)
    {
        using Reflection = google::protobuf::Reflection;
        switch (m_field.cpp_type()) {
        case FieldOfMessage::CPPTYPE_INT32:
            return put(wholeIn<std::int32_t>(value), &Reflection::SetInt32, &Reflection::AddInt32);
        case FieldOfMessage::CPPTYPE_INT64:
            return put(wholeIn<std::int64_t>(value), &Reflection::SetInt64, &Reflection::AddInt64);
        case FieldOfMessage::CPPTYPE_UINT32:
            return put(wholeIn<std::uint32_t>(value), &Reflection::SetUInt32, &Reflection::AddUInt32);
        case FieldOfMessage::CPPTYPE_UINT64:
            return put(wholeIn<std::uint64_t>(value), &Reflection::SetUInt64, &Reflection::AddUInt64);
        case FieldOfMessage::CPPTYPE_DOUBLE:
            return put(realIn<double>(value), &Reflection::SetDouble, &Reflection::AddDouble);
        case FieldOfMessage::CPPTYPE_FLOAT:
            return put(realIn<float>(value), &Reflection::SetFloat, &Reflection::AddFloat);
        case FieldOfMessage::CPPTYPE_BOOL: return put(flagIn(value), &Reflection::SetBool, &Reflection::AddBool);
        case FieldOfMessage::CPPTYPE_ENUM:
            return put(enumIn(value), &Reflection::SetEnumValue, &Reflection::AddEnumValue);
        default: return put(textIn(value), &Reflection::SetString, &Reflection::AddString);
        }
    }

    void setEid(Eui64 eid)
    {
        using Reflection = google::protobuf::Reflection;
        put(std::optional(eid.value), &Reflection::SetUInt64, &Reflection::AddUInt64);
    }

private:
    template <typename Value, typename Setter>
    bool put(const std::optional<Value>& value, Setter single, Setter repeated)
    {
        if (value)
            (m_message.GetReflection()->*(m_field.is_repeated() ? repeated : single))(&m_message, &m_field, *value);
        return value.has_value();
    }

    template <typename Whole>
    static std::optional<Whole> wholeIn(const QJsonValue& value)
    {
        bool isValid = value.isDouble() && value.toInteger(0) == value.toInteger(1);
        const qint64 number = value.isString() ? value.toString().toLongLong(&isValid) : value.toInteger();
        return isValid && std::in_range<Whole>(number) ? std::optional(static_cast<Whole>(number)) : std::nullopt;
    }

    template <typename Real>
    static std::optional<Real> realIn(const QJsonValue& value)
    {
        bool isValid = value.isDouble();
        const double number = value.isString() ? value.toString().toDouble(&isValid) : value.toDouble();
        return isValid && std::isfinite(number) ? std::optional(static_cast<Real>(number)) : std::nullopt;
    }

    static std::optional<bool> flagIn(const QJsonValue& value)
    {
        if (value == "true" || value == "false")
            return value == "true";
        return value.isBool() ? std::optional(value.toBool()) : std::nullopt;
    }

    [[nodiscard]] std::optional<int> enumIn(const QJsonValue& value) const
    {
        const auto* named = m_field.enum_type()->FindValueByName(value.toString().toUpper().toStdString());
        return named ? std::optional(named->number()) : std::nullopt;
    }

    [[nodiscard]] std::optional<std::string> textIn(const QJsonValue& value) const
    {
        if (!value.isString())
            return std::nullopt;
        if (m_field.type() == FieldOfMessage::TYPE_STRING)
            return value.toString().toStdString();
        const std::optional<Bytes> bytes = fromHex(value.toString().toStdString());
        return bytes ? std::optional(std::string(asText(*bytes))) : std::nullopt;
    }

    google::protobuf::Message& m_message;
    const FieldOfMessage& m_field;
};

QString expectedFor(const FieldOfMessage& field)
{
    QStringList words;
    for (int index = 0; field.enum_type() && index < field.enum_type()->value_count(); ++index)
        words << toText(field.enum_type()->value(index)->name()).toLower();
    if (!words.isEmpty())
        return words.join(", ");
    if (field.type() == FieldOfMessage::TYPE_BYTES)
        return "hex";
    return field.message_type() ? "object" : field.type_name();
}

Result<> mergeObject(google::protobuf::Message& message, const QJsonObject& object, const QString& prefix,
                     Fixed64 fixed64);

Result<> mergeValue(google::protobuf::Message& message, const FieldOfMessage& field, const QJsonValue& value,
                    const QString& path, Fixed64 fixed64)
{
    const google::protobuf::Reflection& reflection = *message.GetReflection();
    if (field.message_type() && value.isObject()) {
        return mergeObject(field.is_repeated() ? *reflection.AddMessage(&message, &field)
                                               : *reflection.MutableMessage(&message, &field),
                           value.toObject(), path + '.', fixed64);
    }
    if (field.type() == FieldOfMessage::TYPE_FIXED64 && fixed64 == Fixed64::Eid) {
        const auto eid = Eui64::parse(value.toString());
        if (!eid)
            return fail(Text::tr("The value of “%1” does not fit. Expected: %2.").arg(path, "EID"));
        ScalarSetter(message, field).setEid(*eid);
        return {};
    }
    if (field.message_type() || !ScalarSetter(message, field).set(value))
        return fail(Text::tr("The value of “%1” does not fit. Expected: %2.").arg(path, expectedFor(field)));
    return {};
}

/// A single value stands for a list of one, and a map is an object.
QJsonArray itemsIn(const FieldOfMessage& field, const QJsonValue& value)
{
    if (!field.is_map() || !value.isObject())
        return field.is_repeated() && value.isArray() ? value.toArray() : QJsonArray{value};
    QJsonArray entries;
    for (const QString& key : value.toObject().keys())
        entries.append(QJsonObject{{"key", key}, {"value", value[key]}});
    return entries;
}

Result<> mergeObject(google::protobuf::Message& message, const QJsonObject& object, const QString& prefix,
                     Fixed64 fixed64)
{
    const google::protobuf::Descriptor& type = *message.GetDescriptor();
    for (auto entry = object.begin(); entry != object.end(); ++entry) {
        const FieldOfMessage* field = type.FindFieldByName(entry.key().toStdString());
        const QString path = prefix + entry.key().left(64);
        if (!field) {
            QStringList keys;
            for (int index = 0; index < type.field_count(); ++index)
                keys << toText(type.field(index)->name());
            return fail(Text::tr("There is no key “%1”. The keys are: %2.").arg(path, keys.join(", ")));
        }
        if (entry.value().isNull())
            continue;
        const QJsonArray items = itemsIn(*field, entry.value());
        for (const auto& item : items) {
            if (Result<> merged = mergeValue(message, *field, item, path, fixed64); !merged)
                return merged;
        }
    }
    return {};
}

} // namespace

Result<> mergeJson(google::protobuf::Message& message, const QJsonObject& object, Fixed64 fixed64)
{
    return mergeObject(message, object, {}, fixed64);
}

} // namespace meshdeck
