#pragma once

#include "models/firmware/target_table.h"

/// A plan's failure threshold. It halts a rollout, and it also caps the devices that are activated and not yet
/// confirmed, because a bricked device is only known to have failed long after it was told to load.
namespace meshdeck::firmware {

/// How many devices may be at risk at once in waves of `tried` devices: one more than may fail.
[[nodiscard]] std::uint32_t capByThreshold(const api::RolloutPlan& plan, std::uint32_t tried);
/// How many may be at risk after so many successes: as many as the canaries at first, and more with each success.
[[nodiscard]] std::uint32_t capBySuccesses(const api::RolloutPlan& plan, std::uint32_t succeeded);

/// `opened` counts the waves opened so far.
[[nodiscard]] bool exceedsThreshold(const api::Rollout& rollout, const StageCounts& opened);
/// How many more devices may be told to load now.
[[nodiscard]] std::uint32_t roomForLoads(const api::Rollout& rollout, const StageCounts& opened);

} // namespace meshdeck::firmware
