#pragma once

#include "models/store/database.h"

namespace meshdeck::store {

constexpr Seconds activityRetention = 25h;

/// Registrations and reports in a stretch of time. Seconds in which the service did not listen are not counted.
struct Activity {
    std::int64_t start = 0; ///< Unix seconds.
    std::uint64_t registrations = 0;
    std::uint64_t reports = 0;
    std::int64_t seconds = 1;
};

/// Adds to the record of single seconds, and drops those past retention.
[[nodiscard]] Result<> saveActivity(Database& database, std::span<const Activity> seconds);

/// Sums over each `step` since a time; steps with no record are left out.
[[nodiscard]] Result<std::vector<Activity>> readActivity(Database& database, Instant since, Seconds step);

} // namespace meshdeck::store
