#pragma once

#include "models/settings/settings.h"

namespace meshdeck::service {

/// The settings of every subject, each at its default. `modules.cpp` lists their tables.
[[nodiscard]] const settings::Settings& defaultSettings();

} // namespace meshdeck::service
