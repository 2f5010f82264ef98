#pragma once

#include "app/service/runtime/options.h"

namespace meshdeck::console {

/// Runs `meshdeck-cli serve` on a data directory that nobody holds, as a process that outlives this one. It waits until
/// that service answers, so call it off the GUI thread.
[[nodiscard]] Result<> startBackgroundService(const service::Options& options);

} // namespace meshdeck::console
