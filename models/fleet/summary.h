#pragma once

#include "models/fleet/device_table.h"

namespace meshdeck::fleet {

struct FleetSummary {
    struct Version {
        QString model;
        QString firmware;
        std::size_t devices = 0;
    };

    std::array<std::size_t, stateCount> byState{};
    std::vector<Version> versions; ///< Most common first.
};

[[nodiscard]] FleetSummary summarize(const DeviceTable& table);

} // namespace meshdeck::fleet
