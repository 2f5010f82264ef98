#pragma once

#include "models/geo/areas.h"
#include "models/store/database.h"

namespace meshdeck::store {

Result<geo::Areas> loadAreas(Database& database);
/// Writes the differences between the two.
Result<> saveAreas(Database& database, const geo::Areas& before, const geo::Areas& after);

} // namespace meshdeck::store
