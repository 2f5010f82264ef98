#pragma once

#include "models/http/target.h"

#include <memory>

namespace meshdeck::http {

constexpr std::size_t maxJsonBody = 8 << 20;
constexpr std::size_t maxJsonBodyOfViewer = 1 << 20;
/// The largest firmware image fits.
constexpr std::size_t maxFileBody = 33 << 20;
constexpr int maxJsonDepth = 32;
/// The rows of a page, unless `limit` says otherwise.
constexpr std::uint32_t usualPageSize = 1000;

/// Whether the route can act on every device, and so knows the parameter `all`.
[[nodiscard]] bool takesAll(const Route& route);
/// Whether a field of the request is left to the cursor, and so is no parameter.
[[nodiscard]] bool isSetByCursor(const Route& route, const std::string& field);

/// The request that a target, which must have a route, and its body stand for.
[[nodiscard]] Result<std::shared_ptr<google::protobuf::Message>> requestOf(const Target& target,
                                                                           const std::string& body);
/// The response for that request's serialized reply.
[[nodiscard]] Response responseOf(const Route& route, const google::protobuf::Message& request,
                                  const Result<std::string>& serialized);

} // namespace meshdeck::http
