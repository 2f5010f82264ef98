#pragma once

#include "models/protocol/coap/message.h"

/// The `<base-path>` of §3.3.1, below which a server has its resources. It is written `/a/b`, or is empty.
namespace meshdeck::csmp {

/// The segments of a request's path after the base path; empty if it is not below that. Segments that are empty or
/// `.` count for nothing, since the draft recommends the base path `/.` and Cisco's agent has none.
[[nodiscard]] std::vector<std::string_view> segmentsBelow(std::string_view basePath, const coap::Message& request);

/// `r` or `c` for a request to one of the manager's two resources, below the base path or without one. Otherwise empty.
[[nodiscard]] std::string_view managerResourceOf(std::string_view basePath, const coap::Message& request);

/// Puts the base path in front of a request's path.
void moveBelow(std::string_view basePath, coap::Message& request);

} // namespace meshdeck::csmp
