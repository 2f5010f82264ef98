#pragma once

#include "models/monitoring/service_monitor.h"
#include "models/settings/table.h"
#include "models/store/database.h"

namespace meshdeck::store {

[[nodiscard]] Result<Uptime> loadUptime(Database& database);
[[nodiscard]] Result<> saveUptime(Database& database, Uptime uptime);

[[nodiscard]] Result<monitoring::LastRun> loadLastRun(Database& database);
[[nodiscard]] Result<> saveLastRun(Database& database, const monitoring::LastRun& run);
/// For a copy that was made while the service ran, so that the next start does not take that for a crash.
[[nodiscard]] Result<> markLastRunAsStopped(Database& database);

/// Only the settings that the operator has changed.
[[nodiscard]] Result<settings::Values> loadSettings(Database& database);
[[nodiscard]] Result<> saveSettings(Database& database, const settings::Values& changed);

} // namespace meshdeck::store
