#include "models/history/run.h"

#include <algorithm>
#include <map>

namespace meshdeck::history {
namespace {

constexpr std::size_t runsInMerge = 16;
/// By then the last reports of the day before have been written.
constexpr Seconds sealingDelay = 1min;

Run joined(std::span<const Run> inputs, Tier tier, std::int64_t level)
{
    const Seconds step = resolutionOf(tier);
    return {.family = inputs.front().family,
            .tier = tier,
            .level = level,
            .firstTime = startOfStep(std::ranges::min(inputs, {}, &Run::firstTime).firstTime, step),
            .lastTime = std::ranges::max(inputs, {}, &Run::lastTime).lastTime,
            .state = RunState::BeingWritten};
}

void addJoins(std::vector<Merge>& merges, std::span<const Run> runs)
{
    std::map<std::int64_t, std::vector<Run>> byLevel;
    for (const Run& run : runs) {
        std::vector<Run>& same = byLevel[run.level];
        if (run.merge == 0)
            same.push_back(run);
        if (same.size() == runsInMerge) {
            merges.push_back({same, {joined(same, run.tier, run.level + 1)}});
            same.clear();
        }
    }
}

} // namespace

Seconds resolutionOf(Tier tier)
{
    switch (tier) {
    case Tier::Hours: return 1h;
    case Tier::Days: return oneDay;
    default: return 1s;
    }
}

bool hasExpired(const Run& run, const Retention& retention, Instant now)
{
    const Seconds age(unixSeconds(now) - run.lastTime);
    switch (run.tier) {
    case Tier::Reports: return age > retention.reports;
    case Tier::Hours: return age > retention.hours;
    case Tier::Days: return age > retention.days;
    default: return false;
    }
}

std::vector<Merge> dueMerges(std::span<const Run> runs, Instant now)
{
    std::map<std::pair<Family, std::int64_t>, std::vector<Run>> freshByDay;
    std::map<Family, std::vector<Run>> singleDays;
    for (const Run& run : runs) {
        if (run.state == RunState::Live && run.tier == Tier::Fresh)
            freshByDay[{run.family, run.origin()}].push_back(run);
        else if (run.state == RunState::Live && run.tier == Tier::Days && run.level == 0)
            singleDays[run.family].push_back(run);
    }
    std::vector<Merge> merges;
    for (const auto& [key, fresh] : freshByDay) {
        if (Seconds(unixSeconds(now) - key.second) < oneDay + sealingDelay)
            addJoins(merges, fresh);
        else if (std::ranges::all_of(fresh, [](const Run& run) { return run.merge == 0; }))
            merges.push_back(
                {fresh,
                 {joined(fresh, Tier::Reports, 0), joined(fresh, Tier::Hours, 0), joined(fresh, Tier::Days, 0)}});
    }
    for (auto& [family, days] : singleDays) {
        std::ranges::stable_sort(days, {}, &Run::firstTime);
        addJoins(merges, days);
    }
    return merges;
}

Tier tierFor(std::span<const Run> runs, Family family, std::int64_t from, Seconds step)
{
    std::map<Tier, std::int64_t> oldest{{Tier::Reports, INT64_MAX}, {Tier::Hours, INT64_MAX}, {Tier::Days, INT64_MAX}};
    for (const Run& run : runs) {
        if (run.family == family && run.state == RunState::Live && run.tier != Tier::Fresh)
            oldest[run.tier] = std::min(oldest[run.tier], run.origin());
    }
    Tier chosen = Tier::Reports;
    for (const Tier coarser : {Tier::Hours, Tier::Days}) {
        if (step % resolutionOf(coarser) == 0s || oldest[chosen] > std::max(from, oldest[coarser]))
            chosen = coarser;
    }
    return chosen;
}

} // namespace meshdeck::history
