#pragma once

#include "models/store/database.h"

namespace meshdeck::store {

/// The migration from a row for each device, as schema versions up to 7 have it, to the device log.
Result<> moveDeviceRowsToLog(Database& database);

} // namespace meshdeck::store
