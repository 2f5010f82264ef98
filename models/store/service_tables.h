#pragma once

#include "models/settings/table.h"
#include "models/store/database.h"

namespace meshdeck::store {

[[nodiscard]] Result<Uptime> loadUptime(Database& database);
[[nodiscard]] Result<> saveUptime(Database& database, Uptime uptime);

/// Only the settings that the operator has changed.
[[nodiscard]] Result<settings::Values> loadSettings(Database& database);
[[nodiscard]] Result<> saveSettings(Database& database, const settings::Values& changed);

} // namespace meshdeck::store
