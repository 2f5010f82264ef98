#pragma once

#include "models/fleet/settings.h"
#include "models/store/database.h"

namespace meshdeck::store {

[[nodiscard]] Result<Uptime> loadUptime(Database& database);
[[nodiscard]] Result<> saveUptime(Database& database, Uptime uptime);

/// Only the settings that the operator has changed.
[[nodiscard]] Result<fleet::SettingValues> loadSettings(Database& database);
[[nodiscard]] Result<> saveSettings(Database& database, const fleet::SettingValues& changed);

} // namespace meshdeck::store
