#pragma once

#include "models/http/response.h"
#include "models/http/routes.h"

namespace meshdeck::http {

/// Names with their values, in the order in which they were given.
using Parameters = std::vector<std::pair<QString, QString>>;

/// What a request line asks for.
struct Target {
    const Route* route = nullptr; ///< Null for openapi.json.
    Parameters path;              ///< By their fields.
    Parameters query;
};

/// `text` is a path with its query, still percent-encoded. The failure is the response to give.
[[nodiscard]] tl::expected<Target, Response> findTarget(std::string_view method, std::string_view text);
[[nodiscard]] Result<Parameters> parseQuery(std::string_view query);

} // namespace meshdeck::http
