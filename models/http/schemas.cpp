#include "models/http/schemas.h"

#include "models/api/devices.pb.h"
#include "models/base/text.h"

#include <QFile>
#include <QJsonArray>
#include <google/protobuf/descriptor.pb.h>

namespace meshdeck::http {
namespace {

QByteArray resourceNamed(const QString& name)
{
    QFile file(":/http/" + name);
    return file.open(QFile::ReadOnly) ? file.readAll() : QByteArray();
}

template <typename Descriptor>
QString commentOn(const Descriptor* described)
{
    google::protobuf::SourceLocation location;
    if (!described || !described->GetSourceLocation(&location))
        return {};
    return toText(location.leading_comments).simplified();
}

QJsonObject enumSchemaOf(const google::protobuf::EnumDescriptor& type)
{
    QJsonArray words;
    for (int index = 0; index < type.value_count(); ++index)
        words << toText(type.value(index)->name()).toLower();
    return {{"type", "string"}, {"enum", words}};
}

} // namespace

QString shortNameOf(const std::string& fullName)
{
    return toText(fullName).section('.', 2);
}

Schemas::Schemas()
{
    google::protobuf::FileDescriptorSet files;
    files.ParseFromString(resourceNamed("descriptors.pb").toStdString());
    for (const google::protobuf::FileDescriptorProto& file : files.file())
        m_commented.BuildFile(file);
    for (const QString& line : QString::fromUtf8(resourceNamed("glossary.txt")).split('\n')) {
        if (line.startsWith('#'))
            continue;
        for (const QString& name : line.section(": ", 0, 0).split(' ', Qt::SkipEmptyParts))
            m_glossary[name] = line.section(": ", 1);
    }
}

QString Schemas::descriptionOf(const google::protobuf::Descriptor& type) const
{
    return commentOn(m_commented.FindMessageTypeByName(type.full_name()));
}

QString Schemas::descriptionOf(const google::protobuf::FieldDescriptor& field) const
{
    const google::protobuf::FieldDescriptor* commented = m_commented.FindFieldByName(field.full_name());
    const QString comment = commentOn(commented);
    // A line for a bare name fits most fields of that name, and so must not stand before another meaning.
    const QString usual = comment.isEmpty() ? m_glossary.value(toText(field.name())) : QString();
    QStringList sentences{m_glossary.value(shortNameOf(field.full_name()), usual), comment};
    const google::protobuf::EnumDescriptor* choices = commented ? commented->enum_type() : nullptr;
    for (int index = 0; choices && index < choices->value_count(); ++index) {
        if (const QString meaning = commentOn(choices->value(index)); !meaning.isEmpty())
            sentences << '`' + toText(choices->value(index)->name()).toLower() + "`: " + meaning;
    }
    return sentences.join(' ').simplified();
}

QJsonObject Schemas::itemOf(const google::protobuf::FieldDescriptor& field)
{
    using Field = google::protobuf::FieldDescriptor;
    switch (field.type()) {
    case Field::TYPE_MESSAGE: return referenceTo(*field.message_type());
    case Field::TYPE_ENUM: return enumSchemaOf(*field.enum_type());
    case Field::TYPE_STRING: return {{"type", "string"}};
    case Field::TYPE_BOOL: return {{"type", "boolean"}};
    case Field::TYPE_DOUBLE:
    case Field::TYPE_FLOAT: return {{"type", "number"}};
    case Field::TYPE_FIXED64: return {{"type", "string"}, {"pattern", "^[0-9A-Fa-f]{16}$"}};
    case Field::TYPE_BYTES:
        if (field.containing_type() == api::Tlv::descriptor())
            return {{"type", QJsonArray{"object", "string"}}};
        return {{"type", "string"}, {"contentEncoding", "base16"}};
    case Field::TYPE_UINT32:
    case Field::TYPE_UINT64:
    case Field::TYPE_FIXED32: return {{"type", "integer"}, {"format", "int64"}, {"minimum", 0}};
    default: return {{"type", "integer"}, {"format", "int64"}};
    }
}

QJsonObject Schemas::valueOf(const google::protobuf::FieldDescriptor& field)
{
    if (field.is_map())
        return {{"type", "object"}, {"additionalProperties", itemOf(*field.message_type()->map_value())}};
    if (field.is_repeated())
        return {{"type", "array"}, {"items", itemOf(field)}};
    return itemOf(field);
}

QJsonObject Schemas::propertyOf(const google::protobuf::FieldDescriptor& field)
{
    QJsonObject property = valueOf(field);
    if (field.has_presence())
        property = {{"anyOf", QJsonArray{property, QJsonObject{{"type", "null"}}}}};
    property["description"] = descriptionOf(field);
    return property;
}

QJsonObject Schemas::referenceTo(const google::protobuf::Descriptor& type)
{
    const QString name = shortNameOf(type.full_name());
    if (!components.contains(name)) {
        components[name] = QJsonObject(); // A type can hold itself.
        QJsonObject properties;
        for (int index = 0; index < type.field_count(); ++index) {
            const QJsonObject property = propertyOf(*type.field(index));
            properties[toText(type.field(index)->name())] = property;
        }
        QJsonObject schema{{"type", "object"}, {"properties", properties}};
        if (const QString description = descriptionOf(type); !description.isEmpty())
            schema["description"] = description;
        components[name] = schema;
    }
    return {{"$ref", "#/components/schemas/" + name}};
}

} // namespace meshdeck::http
