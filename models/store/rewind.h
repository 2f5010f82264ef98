#pragma once

#include "models/api/firmware.pb.h"
#include "models/store/cluster_tables.h"

/// A database goes back in time when a backup is restored, or when a standby takes over that lacks the last commits.
namespace meshdeck::store {

/// Skips the OSCORE sequence numbers that may have been used in the time that is missing.
Result<> skipSequenceNumbers(Database& database, Duration missing);
/// A rollout may have been aborted in that time, so none goes on until an operator resumes it. Gives those that ran.
Result<std::vector<api::Rollout>> pauseRollouts(Database& database);

/// The numbers are stored.
enum class Failover {
    None = 0,
    Noticed = 1,     ///< Another server has taken over. It has all that the service which noticed knew of.
    LostCommits = 2, ///< The database lacks commits that it has acknowledged.
};

/// Looks whether a PostgreSQL database has failed over, or is behind where it has been. Then it makes the data safe to
/// use, and ends the lease so that the leader loads it anew. Gives where the database is now.
Result<CommitPosition> checkForFailover(Database& database, CommitPosition seen);
/// The worst since the last `forgetFailover`.
Result<Failover> loadFailover(Database& database);
Result<> forgetFailover(Database& database);

} // namespace meshdeck::store
