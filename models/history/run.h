#pragma once

#include "models/history/point.h"

#include <span>

namespace meshdeck::history {

// The numbers of these three enums are stored.
/// Whose series a run has.
enum class Family : std::uint8_t { Devices = 0, RollUps = 1 };
enum class Tier : std::uint8_t {
    Fresh = 0, ///< Every report of a day that has not been sealed into the other three.
    Reports = 1,
    Hours = 2,
    Days = 3,
};
enum class RunState : std::uint8_t { Live = 0, BeingWritten = 1, Obsolete = 2 };

constexpr Seconds oneDay = 24h;

/// Series in the order of their keys, which cover one stretch of time. A run is written once, from its first key to its
/// last.
struct Run {
    std::int64_t id = 0;
    Family family = Family::Devices;
    Tier tier = Tier::Fresh;
    std::int64_t level = 0;     ///< How often runs have been merged to make it.
    std::int64_t firstTime = 0; ///< No point is outside these. A fresh run lies within one day of UTC.
    std::int64_t lastTime = 0;
    RunState state = RunState::Live;
    std::int64_t merge = 0; ///< The inputs and outputs of an unfinished merge have the ID of its first output.
    std::int64_t nextKey = INT64_MIN; ///< Where that merge goes on.

    /// The start of its first day, from which its series count their times.
    [[nodiscard]] std::int64_t origin() const { return startOfStep(firstTime, oneDay); }
    /// Such a run is large, and stays until it expires. On PostgreSQL it has a partition of its own.
    [[nodiscard]] bool isLasting() const
    {
        return family == Family::Devices && tier != Tier::Fresh && (tier != Tier::Days || level > 0);
    }
};

/// For how long each tier is kept.
struct Retention {
    Seconds reports = 7 * oneDay;
    Seconds hours = 35 * oneDay;
    Seconds days = 400 * oneDay;
};

struct Merge {
    std::vector<Run> inputs;
    std::vector<Run> outputs; ///< Without IDs.
};

/// The stretch of time that one point stands for.
[[nodiscard]] Seconds resolutionOf(Tier tier);
[[nodiscard]] bool hasExpired(const Run& run, const Retention& retention, Instant now);
/// Seals each day that is over, and joins sixteen runs of one level into one.
[[nodiscard]] std::vector<Merge> dueMerges(std::span<const Run> runs, Instant now);
/// The coarsest sealed tier that can give this step, or a coarser one if only that reaches back to `from`.
[[nodiscard]] Tier tierFor(std::span<const Run> runs, Family family, std::int64_t from, Seconds step);

} // namespace meshdeck::history
