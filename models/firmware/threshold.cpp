#include "models/firmware/threshold.h"

namespace meshdeck::firmware {
namespace {

constexpr std::uint32_t noCap = UINT32_MAX / 2;

/// What is left of each cap after the failures that the operator has not accepted by resuming.
std::uint32_t capAfterFailures(const api::Rollout& rollout, const StageCounts& opened)
{
    const std::uint32_t failures = opened[Stage::Failed] - std::min(rollout.accepted_failures(), opened[Stage::Failed]);
    if (rollout.wave() == 0) // The canaries go together, and none may fail.
        return failures > 0 ? 0 : noCap;
    const std::uint32_t byThreshold =
        capByThreshold(rollout.plan(), opened.total() - opened[Stage::Skipped] - opened.away);
    const std::uint32_t bySuccesses = capBySuccesses(rollout.plan(), opened[Stage::Succeeded]);
    const std::uint32_t failedLoads = std::min(failures, opened.failedLoads);
    return std::min(byThreshold - std::min(failures, byThreshold), bySuccesses - std::min(failedLoads, bySuccesses));
}

} // namespace

std::uint32_t capByThreshold(const api::RolloutPlan& plan, std::uint32_t tried)
{
    return static_cast<std::uint32_t>(plan.failure_percent() * tried / 100) + 1;
}

std::uint32_t capBySuccesses(const api::RolloutPlan& plan, std::uint32_t succeeded)
{
    const double threshold = plan.failure_percent();
    if (threshold >= 100)
        return noCap;
    // A threshold above a half allows more than one failure for each success.
    const double forEachSuccess = std::max(threshold / (100 - threshold), 1.0);
    return static_cast<std::uint32_t>(
        std::min<double>(std::max(plan.canaries(), 1U) + succeeded * forEachSuccess, noCap));
}

bool exceedsThreshold(const api::Rollout& rollout, const StageCounts& opened)
{
    return capAfterFailures(rollout, opened) == 0;
}

std::uint32_t roomForLoads(const api::Rollout& rollout, const StageCounts& opened)
{
    const std::uint32_t cap = capAfterFailures(rollout, opened);
    return cap - std::min(opened[Stage::Activating], cap);
}

} // namespace meshdeck::firmware
