#pragma once

#include "models/firmware/rollout_engine.h"

/// From a plan to a rollout that can start. These read the whole fleet, so they run off the packet path.
namespace meshdeck::firmware {

struct Prepared {
    api::PreviewRollout::Reply preview;
    RolloutData data; ///< Without the content.
};

/// Fails if the plan is malformed. One that is well formed but cannot start has an obstacle in its preview.
Result<Prepared> prepare(const api::RolloutPlan& plan, const api::Image& image, const Situation& situation);

/// For each image that the rollout's updated devices ran before, a plan that takes them back, with the image. One that
/// is not in the library has only its hash and version.
std::vector<std::pair<api::RolloutPlan, api::Image>>
planRollBack(const RolloutData& rollout, const fleet::DeviceTable& devices, const std::vector<api::Image>& library);

} // namespace meshdeck::firmware
