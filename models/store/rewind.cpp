#include "models/store/rewind.h"

#include "models/store/firmware_tables.h"
#include "models/store/job_tables.h"
#include "models/store/path_tables.h"

namespace meshdeck::store {
namespace {

struct StoredLease {
    CommitPosition position;
    std::int64_t timeline = 0;
    Duration age{}; ///< Since the last sign of any service.
};

Result<StoredLease> loadStoredLease(Database& database)
{
    StoredLease lease;
    const auto take = [&](Row& row) { lease = {{row.number(), row.number()}, row.number(), Duration(row.number())}; };
    return database
        .each("SELECT epoch, commits, timeline, (extract(epoch FROM clock_timestamp()) * 1000)::bigint - "
              "greatest(expires, (SELECT max(seen) FROM members)) FROM lease",
              {}, take)
        .map([&] { return lease; });
}

/// 0 if the server does not tell it, as some hosted ones do not.
std::int64_t timelineOf(Database& database)
{
    return database.number("SELECT ('x' || left(pg_walfile_name(pg_current_wal_lsn()), 8))::bit(32)::bigint")
        .value_or(0);
}

Failover judge(const StoredLease& lease, std::int64_t timeline, CommitPosition seen)
{
    if (lease.position.epoch == 0) // It is new, or has been moved into.
        return Failover::None;
    if (lease.position < seen)
        return Failover::LostCommits;
    return lease.timeline != 0 && timeline != 0 && timeline != lease.timeline ? Failover::Noticed : Failover::None;
}

/// In a transaction. Another service may have done it already.
Result<> recoverFromFailover(Database& database, std::int64_t timeline, CommitPosition seen)
{
    const auto lease =
        database.run("SELECT 1 FROM lease FOR UPDATE").and_then([&] { return loadStoredLease(database); });
    if (!lease)
        return fail(lease);
    const Failover failover = judge(*lease, timeline, seen);
    if (failover == Failover::None)
        return {};
    if (Result<> skipped = skipSequenceNumbers(database, std::clamp<Duration>(lease->age, 0s, 365 * 24h)); !skipped)
        return skipped;
    if (failover == Failover::LostCommits) {
        if (Result<> stopped = stopJobs(database); !stopped)
            return stopped;
        if (const auto paused = pauseRollouts(database); !paused)
            return fail(paused);
    }
    // The members' rows may be those of earlier processes.
    if (Result<> freed = database.run("UPDATE members SET instance = 0"); !freed)
        return freed;
    return database.run("UPDATE lease SET epoch = ?, holder = 0, expires = 0, commits = 0, timeline = ?, failover = "
                        "greatest(failover, ?)",
                        {std::max(lease->position.epoch, seen.epoch) + 1, timeline, static_cast<int>(failover)});
}

} // namespace

Result<> skipSequenceNumbers(Database& database, Duration missing)
{
    // They are used at far less than one in a millisecond. Using one twice breaks OSCORE.
    return raiseLimits(database, (missing + 1h).count());
}

Result<std::vector<api::Rollout>> pauseRollouts(Database& database)
{
    auto rollouts = loadRecords(database, 0);
    if (!rollouts)
        return rollouts;
    std::erase_if(*rollouts, [](const api::Rollout& rollout) { return rollout.state() != api::Rollout::RUNNING; });
    for (api::Rollout& rollout : *rollouts) {
        rollout.set_state(api::Rollout::PAUSED);
        if (const Result<> saved = saveRollout(database, {.record = rollout}); !saved)
            return fail(saved);
    }
    return rollouts;
}

Result<CommitPosition> checkForFailover(Database& database, CommitPosition seen)
{
    const std::int64_t timeline = timelineOf(database);
    const auto lease = loadStoredLease(database);
    if (!lease)
        return fail(lease);
    if (judge(*lease, timeline, seen) != Failover::None) {
        if (const Result<> recovered =
                database.transaction([&] { return recoverFromFailover(database, timeline, seen); });
            !recovered)
            return fail(recovered);
        return loadStoredLease(database).map([](const StoredLease& recovered) { return recovered.position; });
    }
    if (timeline != 0 && timeline != lease->timeline) {
        if (const Result<> saved = database.run("UPDATE lease SET timeline = ?", {timeline}); !saved)
            return fail(saved);
    }
    return lease->position;
}

Result<Failover> loadFailover(Database& database)
{
    if (!database.isShared())
        return Failover::None;
    return database.number("SELECT failover FROM lease").map([](std::int64_t stored) {
        return static_cast<Failover>(stored);
    });
}

Result<> forgetFailover(Database& database)
{
    return database.run("UPDATE lease SET failover = 0");
}

} // namespace meshdeck::store
