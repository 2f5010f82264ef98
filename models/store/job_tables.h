#pragma once

#include "models/jobs/stored_job.h"
#include "models/store/database.h"

namespace meshdeck::store {

Result<std::vector<jobs::StoredJob>> loadJobs(Database& database);
Result<> saveJobs(Database& database, const jobs::JobChanges& changes);
/// For a database that has gone back in time: a reboot may have been sent since, or its job cancelled.
Result<> stopJobs(Database& database);

} // namespace meshdeck::store
