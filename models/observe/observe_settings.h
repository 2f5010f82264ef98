#pragma once

#include "models/observe/config.h"
#include "models/settings/table.h"

namespace meshdeck::observe {

[[nodiscard]] const settings::Table<Config>& observeSettings();

} // namespace meshdeck::observe
