#pragma once

#include "models/api/observations.pb.h"
#include "models/keyring/keyring.h"
#include "models/pm/flow_table.h"
#include "models/store/database.h"

namespace meshdeck::store {

struct StoredPaths {
    std::vector<api::Flow> flows;
    std::vector<api::Credential> credentials;
    keyring::Limits limits;
    std::vector<api::Observation> observations;
};

Result<StoredPaths> loadPaths(Database& database);
Result<> savePaths(Database& database, const pm::FlowTable::Changes& changes);
Result<std::vector<api::PathPoint>> loadPoints(Database& database, std::uint64_t flow, std::size_t tier, Instant since);
/// Deletes the points that are older than their tier's span.
Result<> prunePoints(Database& database, Instant now);

/// Without a record it is removed.
Result<> saveCredential(Database& database, const std::string& name, const std::optional<api::Credential>& record);
/// A limit is never deleted: its key may come back.
Result<> saveLimits(Database& database, const keyring::Limits& limits);

Result<> raiseLimits(Database& database, std::int64_t by);

} // namespace meshdeck::store
