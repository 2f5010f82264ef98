#include "models/store/activity_table.h"

namespace meshdeck::store {

Result<> saveActivity(Database& database, std::span<const Activity> seconds)
{
    for (const Activity& second : seconds) {
        auto saved = database.run("INSERT INTO activity VALUES (?1, ?2, ?3) ON CONFLICT (second) DO UPDATE "
                                  "SET registrations = activity.registrations + ?2, reports = activity.reports + ?3",
                                  {second.start, second.registrations, second.reports});
        if (!saved)
            return saved;
    }
    if (seconds.empty())
        return {};
    return database.run("DELETE FROM activity WHERE second < ?", {seconds.back().start - activityRetention.count()});
}

Result<std::vector<Activity>> readActivity(Database& database, Instant since, Seconds step)
{
    std::vector<Activity> steps;
    const auto take = [&](Row& row) {
        steps.push_back({row.number(), row.number<std::uint64_t>(), row.number<std::uint64_t>(), row.number()});
    };
    return database
        .each("SELECT second / ?2 * ?2, CAST(sum(registrations) AS BIGINT), CAST(sum(reports) AS BIGINT), count(*) "
              "FROM activity "
              "WHERE second >= ?1 / ?2 * ?2 GROUP BY 1 ORDER BY 1",
              {unixSeconds(since), step.count()}, take)
        .map([&] { return steps; });
}

} // namespace meshdeck::store
