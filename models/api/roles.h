#pragma once

#include "models/api/access.pb.h"
#include "models/base/result.h"

namespace meshdeck::api {

/// Fails, with the reason, unless the role is at least the one that is needed.
Result<> checkPermission(Token::Role role, Token::Role needed);

/// As it is typed: viewer, operator or admin.
QString nameOf(Token::Role role);

} // namespace meshdeck::api
