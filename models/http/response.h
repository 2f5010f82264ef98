#pragma once

#include "models/base/result.h"

#include <string>
#include <vector>

/// The HTTP API without its sockets. See docs/http.md.
namespace meshdeck::http {

struct Response {
    int status = 200;
    std::string body;
    std::string contentType = "application/json";
    std::vector<std::pair<std::string, std::string>> headers;
};

/// `{"error": {"code": …, "message": …}}`, with the status that belongs to the error's code.
[[nodiscard]] Response responseOf(const Error& error);
/// The same, for a status and a code that only HTTP has.
[[nodiscard]] Response refusal(int status, const char* code, const QString& message);

} // namespace meshdeck::http
