#pragma once

#include "app/service/service.h"

namespace meshdeck::service {

/// A way to a data directory's service.
struct ServiceAccess {
    std::unique_ptr<Service> hosted; ///< Null if another process runs it.
    net::Descriptor socket;          ///< To that process.

    /// Call it once, on the client's thread.
    [[nodiscard]] std::unique_ptr<api::Channel> connect() const;
};

/// Attaches to the service that owns the data directory, or else starts it in this process. Waits a while for an
/// owner that is still starting, or only runs one command.
[[nodiscard]] Result<ServiceAccess> attachOrStart(const Options& options);

} // namespace meshdeck::service
