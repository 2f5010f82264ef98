#pragma once

#include "models/base/result.h"
#include "models/http/routes.h"

/// For routes with paging. A cursor has only letters and digits.
namespace meshdeck::http {

/// Makes the request ask for the page after the cursor, or for the first if that is empty.
[[nodiscard]] Result<> applyCursor(const Route& route, google::protobuf::Message& request, const QString& cursor);
/// Empty after the last page.
[[nodiscard]] std::optional<std::string> cursorAfter(const Route& route, const google::protobuf::Message& request,
                                                     const google::protobuf::Message& reply);

} // namespace meshdeck::http
