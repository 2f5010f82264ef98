#pragma once

#include "models/api/access.pb.h"
#include "models/base/result.h"

namespace meshdeck::api {

/// Fails, with the reason, unless the role may make this request. One that is not known to be harmless takes an
/// operator.
Result<> checkPermission(Token::Role role, std::string_view method);

/// As it is typed: viewer, operator or admin.
QString nameOf(Token::Role role);

} // namespace meshdeck::api
