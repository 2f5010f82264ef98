#pragma once

#include "models/fleet/fleet.h"
#include "models/store/database.h"

namespace meshdeck::store {

[[nodiscard]] Result<fleet::Snapshot> loadFleet(Database& database);
[[nodiscard]] Result<> saveFleet(Database& database, const fleet::Changes& changes);

} // namespace meshdeck::store
