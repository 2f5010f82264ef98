#pragma once

#include "models/observe/ledger.h"
#include "models/store/database.h"

namespace meshdeck::store {

Result<std::vector<api::Observation>> loadObservations(Database& database);
/// It also drops the oldest entries of each log.
Result<> saveObservations(Database& database, const observe::Ledger::Changes& changes);
Result<std::vector<api::Notice>> loadNotices(Database& database, std::uint64_t observation, std::uint64_t after);

} // namespace meshdeck::store
