#pragma once

#include "app/console/console.h"

namespace meshdeck::console {

/// Saves the window once its page has data, and then calls `done`. The demo's fleet is first given time to come up.
void takeScreenshot(Console& console, const QString& file, const std::function<void(const Result<>&)>& done);

} // namespace meshdeck::console
