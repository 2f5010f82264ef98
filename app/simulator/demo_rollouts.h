#pragma once

#include "models/api/firmware.pb.h"
#include "models/base/time.h"

#include <vector>

namespace meshdeck::simulator {

/// An image for the demo's library, and the rollout of it, which lacks only the hash.
struct DemoRollout {
    api::AddImage image;
    api::RolloutPlan plan;
};

/// One that is scheduled, and one that runs.
std::vector<DemoRollout> demoRollouts();

} // namespace meshdeck::simulator
