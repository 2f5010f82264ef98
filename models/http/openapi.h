#pragma once

#include "models/api/access.pb.h"

#include <QJsonObject>

#include <map>

namespace meshdeck::http {

/// What the service has declared of its requests, by their full names.
using Declarations = std::map<std::string, api::ListRequests::Request>;

/// The OpenAPI 3.1 document of every route whose request is declared.
[[nodiscard]] QJsonObject openApiOf(const Declarations& declarations);

} // namespace meshdeck::http
