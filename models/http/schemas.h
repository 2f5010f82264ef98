#pragma once

#include <QHash>
#include <QJsonObject>
#include <google/protobuf/descriptor.h>

namespace meshdeck::http {

/// Describes the API's messages in JSON Schema. The words are the comments of the .proto files, after the line that
/// glossary.txt has for the field.
class Schemas {
public:
    Schemas();

    /// These two add each message type that they refer to.
    [[nodiscard]] QJsonObject referenceTo(const google::protobuf::Descriptor& type);
    /// Without its description, and without null.
    [[nodiscard]] QJsonObject valueOf(const google::protobuf::FieldDescriptor& field);

    [[nodiscard]] QString descriptionOf(const google::protobuf::FieldDescriptor& field) const;
    [[nodiscard]] QString descriptionOf(const google::protobuf::Descriptor& type) const;

    QJsonObject components; ///< By name, such as `ListDevices.Reply`.

private:
    [[nodiscard]] QJsonObject itemOf(const google::protobuf::FieldDescriptor& field);
    [[nodiscard]] QJsonObject propertyOf(const google::protobuf::FieldDescriptor& field);

    google::protobuf::DescriptorPool m_commented;
    QHash<QString, QString> m_glossary;
};

/// Without the package.
[[nodiscard]] QString shortNameOf(const std::string& fullName);

} // namespace meshdeck::http
