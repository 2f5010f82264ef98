#pragma once

#include "models/fleet/device_profile.h"
#include "models/store/database.h"

namespace meshdeck::store {

Result<fleet::ProfileTable> loadProfiles(Database& database);
/// Only the operator's are stored, so a later version can correct those that are built in.
Result<> saveProfiles(Database& database, const fleet::ProfileTable& profiles);

} // namespace meshdeck::store
