#pragma once

#include "models/monitoring/history.h"
#include "models/store/database.h"

namespace meshdeck::bench {

/// A long history of many devices, made quickly. The engines record sixteen days of 500 simulated devices. Those days
/// are then written again and again with later times, and for further devices with other EIDs and PANs. Nothing is
/// packed across devices or across more than sixteen days, so the repetition makes nothing smaller.
class SimulatedPast {
public:
    /// A multiple of 500 devices.
    SimulatedPast(std::uint32_t devices, Instant start);

    /// Writes and compacts as the service does, but hour by hour.
    Result<> fill(store::Database& database, Duration length);

    [[nodiscard]] Instant now() const { return m_now; }
    [[nodiscard]] const std::vector<monitoring::Sample>& lastSamples() const { return m_last; }

private:
    std::uint32_t m_devices;
    Instant m_now;
    std::vector<std::vector<monitoring::Sample>> m_hours; ///< With times from the start of each.
    std::vector<monitoring::Sample> m_last;
};

/// Makes a fleet of `devices` so many times as large, by copying its series and those of its PANs as they are packed.
/// It is much quicker than `fill`, and leaves none of the gaps that merges do.
Result<> copyPast(store::Database& database, std::uint32_t devices, std::uint32_t times);

} // namespace meshdeck::bench
