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

/// With an image of random bytes, in waves of 10%, 50% and the rest.
DemoRollout demoRolloutOf(const std::string& name, const std::string& hardware, const std::string& version,
                          std::size_t size);

/// One that is scheduled, and one that runs.
std::vector<DemoRollout> demoRollouts();

} // namespace meshdeck::simulator
