#include "models/store/history_tables.h"

#include "models/store/records.h"

namespace meshdeck::store {
namespace {

constexpr std::array<const char*, monitoring::metricCount> metricColumns{"signal",   "etx",       "hops",
                                                                         "bytes_in", "bytes_out", "uptime"};

std::int64_t bucketOf(Instant time, std::size_t tier)
{
    return time.time_since_epoch() / monitoring::tiers[tier].bucket;
}

/// Each device takes up to 583 lookups, since rows are in the order of time.
Result<> deleteHistoryOfRemoved(Database& database, std::int64_t devices)
{
    std::vector<std::pair<std::int64_t, Instant>> removed;
    const auto take = [&](Row& row) {
        const std::int64_t eid = row.number();
        removed.emplace_back(eid, row.time());
    };
    if (Result<> read = database.each("SELECT eid, removed_at FROM removed_devices LIMIT ?", {devices}, take); !read)
        return read;
    Writes run(database);
    for (const auto& [eid, time] : removed) {
        for (std::size_t tier = 0; tier < monitoring::tiers.size(); ++tier)
            run("DELETE FROM history WHERE tier = ?1 AND eid = ?2 AND bucket IN (WITH RECURSIVE wanted(n) AS (SELECT "
                "?3 "
                "UNION ALL SELECT n + 1 FROM wanted WHERE n + 1 < ?4) SELECT n FROM wanted)",
                {tier, eid, bucketOf(time - monitoring::tiers[tier].span, tier), bucketOf(time, tier)});
        run("DELETE FROM removed_devices WHERE eid = ?", {eid});
    }
    return run.result();
}

constexpr std::int64_t removedAtOnce = 50;

} // namespace

Result<> forgetHistory(Database& database, std::span<const Eui64> eids, Instant now)
{
    Writes run(database);
    for (const Eui64 eid : eids) {
        run("REPLACE INTO removed_devices VALUES (?, ?)", {eid.value, now});
        // These are the rows that it would go on with if it were added again.
        for (std::size_t tier = 0; tier < monitoring::tiers.size(); ++tier)
            run("DELETE FROM history WHERE tier = ? AND bucket = ? AND eid = ?",
                {tier, bucketOf(now, tier), eid.value});
    }
    return run.result().and_then([&] { return deleteHistoryOfRemoved(database, removedAtOnce); });
}

Result<> saveSamples(Database& database, const std::vector<monitoring::Sample>& samples)
{
    static const std::string sql = [] {
        QStringList sums;
        for (const char* column : std::span(metricColumns).first(monitoring::metricCount - 1))
            sums << QString("%1 = history.%1 + excluded.%1, %1_weight = history.%1_weight + excluded.%1_weight")
                        .arg(column);
        return "INSERT INTO history VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (tier, bucket, "
               "eid) DO UPDATE SET " +
               sums.join(", ").toStdString() +
               ", uptime = CASE WHEN excluded.uptime_weight > 0 THEN excluded.uptime ELSE history.uptime END, "
               "uptime_weight = history.uptime_weight | excluded.uptime_weight";
    }();
    for (std::size_t tier = 0; tier < monitoring::tiers.size(); ++tier) {
        for (const auto& [eid, time, v] : samples) {
            auto saved = database.run(sql, {tier, bucketOf(time, tier), eid.value, v[0].sum, v[0].weight, v[1].sum,
                                            v[1].weight, v[2].sum, v[2].weight, v[3].sum, v[3].weight, v[4].sum,
                                            v[4].weight, v[5].sum, v[5].weight});
            if (!saved)
                return saved;
        }
    }
    return {};
}

Result<monitoring::Curve> loadCurve(Database& database, Eui64 eid, api::GetHistory::Metric metric,
                                    api::GetHistory::Span span, Instant now)
{
    // Rows are in the order of time, which keeps writes together. So a device's are looked up bucket by bucket.
    const auto tier = static_cast<std::size_t>(span);
    const QString sql =
        QString(
            "WITH RECURSIVE wanted(n) AS (SELECT min(bucket) FROM history WHERE tier = ?1 AND bucket >= ?3 "
            "UNION ALL SELECT n + 1 FROM wanted WHERE n < ?4) SELECT n, %1, %1_weight FROM wanted CROSS JOIN history "
            "WHERE tier = ?1 AND bucket = n AND eid = ?2 AND %1_weight > 0 ORDER BY n")
            .arg(metricColumns[static_cast<std::size_t>(metric)]);
    const auto removedAt = database.number("SELECT removed_at FROM removed_devices WHERE eid = ?", {eid.value});
    if (!removedAt)
        return fail(removedAt);
    const Instant from = std::max<Instant>(now - monitoring::tiers[tier].span, fromUnixMillis(*removedAt));
    monitoring::Curve curve;
    const auto take = [&](Row& row) {
        const Instant start(row.number() * monitoring::tiers[tier].bucket);
        curve.emplace_back(start, monitoring::Mean{row.number(), row.number()});
    };
    return database.each(sql.toStdString(), {tier, eid.value, bucketOf(from, tier), bucketOf(now, tier)}, take)
        .map([&] { return curve; });
}

Result<> pruneHistory(Database& database, Instant now, std::int64_t slice)
{
    for (std::size_t tier = 0; tier < monitoring::tiers.size(); ++tier) {
        auto pruned = database.run("DELETE FROM history WHERE tier = ?1 AND (bucket, eid) IN (SELECT bucket, eid FROM "
                                   "history WHERE tier = ?1 AND bucket < ?2 LIMIT ?3)",
                                   {tier, bucketOf(now - monitoring::tiers[tier].span, tier), slice});
        if (!pruned)
            return pruned;
    }
    return deleteHistoryOfRemoved(database, removedAtOnce);
}

} // namespace meshdeck::store
