#include "models/protocol/csmp/compose.h"

#include "models/base/endpoint.h"
#include "models/base/listing.h"
#include "models/base/message_json.h"
#include "models/base/text.h"
#include "models/protocol/csmp/catalog.h"
#include "models/protocol/csmp/tlvs.pb.h"

#include <google/protobuf/text_format.h>

#include <QJsonValue>
#include <google/protobuf/io/tokenizer.h>

namespace meshdeck::csmp {

namespace {

using FieldType = google::protobuf::FieldDescriptor;
using Value = google::protobuf::Message;

FormField::Kind kindOf(const FieldType& field)
{
    const Form shape = field.options().GetExtension(form);
    if (field.type() == FieldType::TYPE_BYTES && shape != TEXT)
        return shape == IP_ADDRESS ? FormField::Kind::Address : FormField::Kind::Hex;
    if (field.cpp_type() == FieldType::CPPTYPE_STRING)
        return FormField::Kind::Text;
    return field.cpp_type() == FieldType::CPPTYPE_BOOL ? FormField::Kind::Flag : FormField::Kind::Number;
}

/// `outer` has the types that it is inside of. A vendor's type can contain itself.
void addFormFields(std::vector<FormField>& fields, const google::protobuf::Descriptor& type, const QString& prefix,
                   std::vector<const google::protobuf::Descriptor*> outer, int& visitsLeft)
{
    outer.push_back(&type);
    for (int i = 0; i < type.field_count() && visitsLeft > 0; ++i) {
        --visitsLeft;
        const FieldType& field = *type.field(i);
        if (!field.message_type())
            fields.push_back({prefix + toText(field.name()), kindOf(field), field.is_repeated()});
        else if (std::ranges::count(outer, field.message_type()) == 0)
            addFormFields(fields, *field.message_type(), prefix + toText(field.name()) + '.', outer, visitsLeft);
    }
}

/// As protobuf's text format writes it. Empty if it is no value for the field.
QString inTextFormat(const FieldType& field, const QString& text)
{
    if (field.cpp_type() == FieldType::CPPTYPE_BOOL)
        return text.toLower().replace("yes", "true").replace("no", "false");
    for (int index = 0; field.enum_type() && index < field.enum_type()->value_count(); ++index) {
        QString name = toText(field.enum_type()->value(index)->name());
        if (name.compare(text, Qt::CaseInsensitive) == 0)
            return name;
    }
    bool isValid = false;
    if (field.cpp_type() == FieldType::CPPTYPE_FLOAT || field.cpp_type() == FieldType::CPPTYPE_DOUBLE) {
        const double number = QString(text).replace(',', '.').toDouble(&isValid);
        return isValid ? QString::number(number, 'g', 17) : QString();
    }
    const int base = text.startsWith("0x") ? 16 : 10;
    const QString digits = text.startsWith('-') ? QString::number(text.toLongLong(&isValid, base))
                                                : QString::number(text.toULongLong(&isValid, base));
    return isValid ? digits : QString();
}

bool setScalar(Value& message, const FieldType& field, const QString& text)
{
    const FormField::Kind kind = kindOf(field);
    if (field.cpp_type() != FieldType::CPPTYPE_STRING) {
        const std::string written = inTextFormat(field, text).toStdString();
        google::protobuf::TextFormat::Parser parser;
        struct : google::protobuf::io::ErrorCollector {
            void AddError(int /*line*/, int /*column*/, const std::string& /*message*/) override {}
        } quiet;
        parser.RecordErrorsTo(&quiet);
        return !written.empty() && parser.ParseFieldValueFromString(written, &field, &message);
    }
    std::optional<Bytes> bytes = toBytes(asBytes(text.toStdString()));
    if (kind == FormField::Kind::Hex)
        bytes = fromHex(QString(text).remove(' ').remove(':').toStdString());
    if (kind == FormField::Kind::Address) {
        const auto address = IpAddress::parse(text);
        bytes =
            address ? std::optional(toBytes(ByteView(address->bytes).last(address->isV4() ? 4 : 16))) : std::nullopt;
    }
    if (bytes && field.is_repeated())
        message.GetReflection()->AddString(&message, &field, std::string(asText(*bytes)));
    else if (bytes)
        message.GetReflection()->SetString(&message, &field, std::string(asText(*bytes)));
    return bytes.has_value();
}

Result<> setField(Value& message, const QString& path, const QString& text)
{
    const google::protobuf::Descriptor& type = *message.GetDescriptor();
    const google::protobuf::Reflection& reflection = *message.GetReflection();
    QStringList names;
    for (int i = 0; i < type.field_count(); ++i) {
        const FieldType& field = *type.field(i);
        names << toText(field.name());
        if (plainKey(names.last()) != plainKey(path.section('.', 0, 0)))
            continue;
        if (field.message_type() && field.is_repeated())
            return setField(reflection.FieldSize(message, &field) == 0
                                ? *reflection.AddMessage(&message, &field)
                                : *reflection.MutableRepeatedMessage(&message, &field, 0),
                            path.section('.', 1), text);
        if (field.message_type())
            return setField(*reflection.MutableMessage(&message, &field), path.section('.', 1), text);
        for (const QString& item : field.is_repeated() ? text.split(',', Qt::SkipEmptyParts) : QStringList(text)) {
            if (!setScalar(message, field, item.trimmed()))
                return fail(
                    Text::tr("“%1” does not fit %2, which is of type %3.").arg(item, names.last(), field.type_name()));
        }
        return {};
    }
    return fail(Text::tr("%1 has no field “%2”. It has %3.").arg(toText(type.name()), path, names.join(", ")));
}

void addValues(FieldValues& values, const Value& message, const QString& prefix)
{
    const google::protobuf::Reflection& reflection = *message.GetReflection();
    std::vector<const FieldType*> present;
    reflection.ListFields(message, &present);
    for (const FieldType* field : present) {
        const QString name = prefix + toText(field->name());
        if (field->message_type()) {
            addValues(values,
                      field->is_repeated() ? reflection.GetRepeatedMessage(message, field, 0)
                                           : reflection.GetMessage(message, field),
                      name + '.');
            continue;
        }
        QStringList items;
        for (int i = 0; i < (field->is_repeated() ? reflection.FieldSize(message, field) : 1); ++i) {
            items << fieldToJson(message, *field, i).toVariant().toString();
            const Bytes bytes = fromHex(items.last().toStdString()).value_or(Bytes());
            if (kindOf(*field) == FormField::Kind::Address)
                items.last() = IpAddress::fromBytes(bytes).value_or(IpAddress()).toString();
            else if (kindOf(*field) == FormField::Kind::Text && field->type() == FieldType::TYPE_BYTES)
                items.last() = toText(std::string(asText(bytes)));
        }
        values.emplace_back(name, items.join(", "));
    }
}

} // namespace

std::vector<FormField> formOf(const TlvId& id)
{
    const auto value = newValue(id);
    if (!value)
        return {{"raw", FormField::Kind::Hex}};
    std::vector<FormField> fields;
    int mostFields = 400;
    addFormFields(fields, *value->GetDescriptor(), {}, {}, mostFields);
    return fields;
}

Result<Bytes> compose(const TlvId& id, const FieldValues& values)
{
    const auto message = newValue(id);
    Bytes bytes;
    for (const auto& [name, text] : values) {
        const auto raw = name == "raw" ? fromHex(QString(text).remove(' ').toStdString()) : std::nullopt;
        if (raw)
            append(bytes, *raw);
        else if (!message || name == "raw")
            return fail(Text::tr("Give the value of %1 as raw=HEX.").arg(toText(id.toString())));
        else if (const auto set = setField(*message, name, text); !set)
            return fail(set);
    }
    if (message)
        append(bytes, asBytes(message->SerializePartialAsString()));
    return bytes;
}

FieldValues decompose(const TlvId& id, ByteView value)
{
    const auto message = newValue(id);
    if (!message || !TlvView{id, value}.read(*message))
        return {{"raw", toHex(value)}};
    FieldValues values;
    addValues(values, *message, {});
    return values;
}

std::vector<Bytes> packTlvs(const std::vector<std::pair<TlvId, Bytes>>& tlvs)
{
    std::vector<Bytes> payloads;
    for (const auto& [id, value] : tlvs) {
        const Bytes tlv = TlvWriter().add(id, value).take();
        if (payloads.empty() || payloads.back().size() + tlv.size() > maxValueSize)
            payloads.emplace_back();
        append(payloads.back(), tlv);
    }
    return payloads;
}

} // namespace meshdeck::csmp
