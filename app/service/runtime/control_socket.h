#pragma once

#include "models/api/router.h"

namespace meshdeck::service {

/// Lets this user's other programs reach the router through a local socket. Call it on the router's thread, as
/// the owner of the data directory. The socket closes with the router.
[[nodiscard]] Result<> openControlSocket(api::Router& router, const QString& path);

} // namespace meshdeck::service
