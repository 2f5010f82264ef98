#pragma once

#include "models/fleet/config_groups.h"
#include "models/fleet/device_table.h"
#include "models/store/database.h"

namespace meshdeck::store {

/// Gives each device in the table its details.
Result<> loadDetails(Database& database, fleet::DeviceTable& devices);
/// Null deletes them.
Result<> saveDetails(Database& database, Eui64 eid, const fleet::Details& details);

Result<fleet::ConfigGroups> loadGroups(Database& database);
Result<> saveGroups(Database& database, const fleet::ConfigGroups& groups);

/// The numbers are stored.
enum class FilterUse { View = 0, AlarmRule = 1 };
/// By name.
Result<QMap<QString, QString>> loadFilters(Database& database, FilterUse use);
/// Without a filter it deletes the name.
Result<> saveFilter(Database& database, FilterUse use, const QString& name, const std::optional<QString>& filter);

} // namespace meshdeck::store
