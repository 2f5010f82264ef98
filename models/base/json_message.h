#pragma once

#include "models/base/result.h"

#include <QJsonObject>

namespace google::protobuf {
class Message;
} // namespace google::protobuf

namespace meshdeck {

/// What a field of the type fixed64 holds. In the service's API it is an EID, which JSON can only hold as text.
enum class Fixed64 { Number, Eid };

/// The reverse of `messageToJson`. It adds to what the message has. Null is absent, and an unknown key is an error. A
/// number or a flag can also be given as text. An error names the path of its value.
[[nodiscard]] Result<> mergeJson(google::protobuf::Message& message, const QJsonObject& object,
                                 Fixed64 fixed64 = Fixed64::Number);

} // namespace meshdeck
