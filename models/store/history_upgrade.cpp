#include "models/store/history_upgrade.h"

#include "models/monitoring/history.h"
#include "models/store/history_runs.h"

#include <QDeadlineTimer>

// The table has a row for each device in each bucket of three tiers. Each report was added to all three, and the finer
// ones were deleted sooner. So a bucket becomes a point with what its finer buckets do not hold.
namespace meshdeck::store {
namespace {

constexpr std::array<std::int64_t, 3> bucketSeconds{10, 900, 21'600};
constexpr std::size_t oldMetrics = 6;

struct OldBucket {
    std::size_t tier = 0;
    std::int64_t number = 0;

    [[nodiscard]] std::int64_t start() const { return number * bucketSeconds[tier]; }
};

using OldRows = std::map<std::int64_t, std::array<monitoring::Mean, oldMetrics>>; ///< By EID.

Result<OldRows> readOldRows(Database& database, const OldBucket& bucket, std::int64_t firstEid, std::int64_t lastEid,
                            std::int64_t limit)
{
    OldRows rows;
    const auto take = [&](Row& row) {
        for (monitoring::Mean& mean : rows[row.number()])
            mean = {row.number(), row.number()};
    };
    return database
        .each("SELECT eid, signal, signal_weight, etx, etx_weight, hops, hops_weight, bytes_in, bytes_in_weight, "
              "bytes_out, "
              "bytes_out_weight, uptime, uptime_weight FROM history WHERE tier = ? AND bucket = ? AND eid BETWEEN ? "
              "AND ? "
              "ORDER BY eid LIMIT ?",
              {bucket.tier, bucket.number, firstEid, lastEid, limit}, take)
        .map([&] { return std::move(rows); });
}

/// All of them, in the order of their tiers and times.
Result<std::vector<OldBucket>> listOldBuckets(Database& database)
{
    std::vector<OldBucket> buckets;
    for (std::size_t tier = 0; tier < bucketSeconds.size(); ++tier) {
        const Result<> read = database.each("WITH RECURSIVE found(n) AS (SELECT min(bucket) FROM history WHERE tier = "
                                            "?1 UNION ALL SELECT (SELECT min(bucket) "
                                            "FROM history WHERE tier = ?1 AND bucket > n) FROM found WHERE n IS NOT "
                                            "NULL) SELECT n FROM found WHERE n IS NOT NULL ORDER BY n",
                                            {tier}, [&](Row& row) { buckets.push_back({tier, row.number()}); });
        if (!read)
            return fail(read);
    }
    return buckets;
}

/// An uptime is no sum but the last one, with a weight of 1. It drops out whenever a finer bucket has one.
void subtract(OldRows& rows, const OldRows& finer)
{
    for (const auto& [eid, taken] : finer) {
        const auto row = rows.find(eid);
        for (std::size_t metric = 0; row != rows.end() && metric < oldMetrics; ++metric) {
            monitoring::Mean& mean = row->second[metric];
            mean.weight -= taken[metric].weight;
            mean.sum -= taken[metric].sum;
        }
    }
}

Result<> convertBucket(Database& database, const OldBucket& bucket, std::span<const OldBucket> all)
{
    constexpr std::int64_t rowsAtOnce = 20'000;
    std::vector<OldBucket> finer;
    std::ranges::copy_if(all, std::back_inserter(finer), [&](const OldBucket& other) {
        return other.tier + 1 == bucket.tier &&
               history::floorDivide(other.start(), bucketSeconds[bucket.tier]) == bucket.number;
    });
    history::Run run{.firstTime = bucket.start(), .lastTime = bucket.start()};
    if (Result<> added = addRun(database, run); !added)
        return added;
    RunWriter writer(database, run);
    history::Series series;
    for (std::int64_t from = INT64_MIN;;) {
        auto rows = readOldRows(database, bucket, from, INT64_MAX, rowsAtOnce);
        if (!rows)
            return fail(rows);
        const std::int64_t last = std::ssize(*rows) < rowsAtOnce ? INT64_MAX : rows->rbegin()->first;
        for (const OldBucket& part : finer) {
            const auto taken = readOldRows(database, part, from, last, INT64_MAX);
            if (!taken)
                return fail(taken);
            subtract(*rows, *taken);
        }
        for (const auto& [eid, means] : *rows) {
            monitoring::Sample sample{.time = Instant(Seconds(bucket.start()))};
            std::ranges::copy(means, sample.values.begin());
            series.clear();
            sample.appendTo(series);
            writer.add(eid, series);
        }
        if (last == INT64_MAX)
            break;
        from = last + 1;
    }
    return writer.finish().and_then(
        [&] { return database.run("REPLACE INTO converted_buckets VALUES (?, ?)", {bucket.tier, bucket.number}); });
}

} // namespace

Result<> convertHistory(Database& database)
{
    const auto buckets = listOldBuckets(database);
    if (!buckets)
        return fail(buckets);
    std::map<std::size_t, std::int64_t> converted;
    const auto take = [&](Row& row) {
        const auto tier = row.number<std::size_t>();
        converted[tier] = row.number();
    };
    if (Result<> read = database.each("SELECT tier, last_bucket FROM converted_buckets", {}, take); !read)
        return read;

    QDeadlineTimer nextNote(2s);
    for (std::size_t done = 0; done < buckets->size(); ++done) {
        const OldBucket& bucket = (*buckets)[done];
        if (converted.contains(bucket.tier) && bucket.number <= converted[bucket.tier])
            continue;
        if (Result<> committed = database.transaction([&] { return convertBucket(database, bucket, *buckets); });
            !committed)
            return committed;
        if (nextNote.hasExpired()) {
            qWarning().noquote()
                << Text::tr("Converting the history: %1 of %2 parts are done.").arg(done + 1).arg(buckets->size());
            nextNote.setRemainingTime(5s);
        }
    }
    return {};
}

} // namespace meshdeck::store
