#pragma once

#include "models/fleet/fleet.h"
#include "models/store/database.h"

namespace meshdeck::store {

// Devices are stored in a log of packed entries, in which a device's newest record counts. The fleet writes each device
// at least once in a round, so the entries before the last whole round are obsolete.

Result<> appendToDeviceLog(Database& database, const fleet::Changes& changes);
/// Gives the devices and their round.
Result<fleet::Snapshot> readDeviceLog(Database& database);
/// Whether the log has any entry.
Result<bool> hasHadDevices(Database& database);

} // namespace meshdeck::store
