#pragma once

#include <string>

namespace google::protobuf {
class Message;
} // namespace google::protobuf

namespace meshdeck::http {

/// Appends a message of the service API as the command line prints it: what `messageToJson` gives, with EIDs as text
/// and the values of TLVs decoded. It builds no tree, since a page can have 50,000 devices.
void appendJson(std::string& out, const google::protobuf::Message& message);

} // namespace meshdeck::http
