#pragma once

#include "models/monitoring/disk_use.h"
#include "models/store/database.h"

namespace meshdeck::store {

/// The free space is that of SQLite's disk. A server does not tell it.
Result<monitoring::DiskUse> measureDiskUse(Database& database, Instant now);
/// Keeps the first size of each hour for a week.
Result<> saveDiskUse(Database& database, std::int64_t bytes, Instant now);

/// For a SQLite file that has nothing in it yet.
Result<> prepareToShrink(Database& database);
/// Rewrites a SQLite file that was made without the means to shrink. It takes as much free space as the data does.
Result<> allowShrinking(Database& database);
/// Gives up to 16 MiB of a SQLite file's unused pages back to the disk. Gives whether there are more.
Result<bool> shrink(Database& database);

} // namespace meshdeck::store
