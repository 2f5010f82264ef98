#pragma once

#include <QJsonObject>

namespace google::protobuf {
class FieldDescriptor;
class Message;
class UnknownField;
} // namespace google::protobuf

namespace meshdeck {

enum class AbsentFields { LeftOut, Null };

/// A protobuf message as the command line prints it: keys in snake_case, numbers as numbers, bytes as lower-case
/// hex, enum values as lower-case names, unknown fields as `field_4`. Protobuf's own JSON does none of these.
[[nodiscard]] QJsonObject messageToJson(const google::protobuf::Message& message,
                                        AbsentFields absent = AbsentFields::Null);

/// One value of a field; `index` counts in a repeated one.
[[nodiscard]] QJsonValue fieldToJson(const google::protobuf::Message& message,
                                     const google::protobuf::FieldDescriptor& field, int index,
                                     AbsentFields absent = AbsentFields::Null);

[[nodiscard]] QJsonValue unknownFieldToJson(const google::protobuf::UnknownField& field);

/// `entPhysicalOUI` becomes `ent_physical_oui`.
[[nodiscard]] QString snakeCase(const std::string& name);

} // namespace meshdeck
