#pragma once

#include "models/api/firmware.pb.h"

namespace meshdeck::test {

/// One rollout to 300 simulated meters, through the real engines, up to the end of its 10% wave. Devices report every
/// 15 minutes, lose 5% of their datagrams and restart by themselves twice a day. Each wave soaks for 12 hours.
struct HealthTrial {
    std::uint64_t seed = 1;
    std::string imageName; ///< It chooses how the simulated image behaves.
    /// A relay with about 40 devices behind it is off for three hours, and a third of all devices lose their power for
    /// 20 minutes, both in the 10% wave. That one relay is no target.
    bool hasOutage = false;

    /// The rollout when it has halted, or when the wave has passed.
    [[nodiscard]] api::Rollout run() const;
};

} // namespace meshdeck::test
