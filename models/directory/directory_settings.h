#pragma once

#include "models/directory/config.h"
#include "models/settings/table.h"

namespace meshdeck::directory {

[[nodiscard]] const settings::Table<Config>& directorySettings();

} // namespace meshdeck::directory
