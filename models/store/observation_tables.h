#pragma once

#include "models/observe/observation_log.h"
#include "models/store/database.h"

namespace meshdeck::store {

Result<std::vector<api::Observation>> loadObservations(Database& database);
/// It also drops the oldest entries of each log.
Result<> saveObservations(Database& database, const observe::ObservationLog::Changes& changes);
Result<std::vector<api::Notice>> loadNotices(Database& database, std::uint64_t observation, std::uint64_t after);

} // namespace meshdeck::store
