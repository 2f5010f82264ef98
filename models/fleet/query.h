#pragma once

#include "models/fleet/device_table.h"
#include "models/fleet/filter.h"

namespace meshdeck::fleet {

enum class SortKey { Eid, Name, State, Model, Firmware, Address, LastSeen, Pan, Hops, Rssi, Labels, Serial };

struct Query {
    Filter filter;
    SortKey sort = SortKey::Eid;
    bool descending = false;
    std::size_t offset = 0;
    std::size_t limit = 0;
    std::optional<Eui64> after; ///< Only higher EIDs: a way of paging that a changing fleet does not disturb.
    std::vector<Eui64> among;   ///< If not empty, only these; in ascending order.
};

struct Page {
    std::size_t matching = 0;
    std::vector<const Device*> devices;
};

/// A range of the matching devices in order. Devices without the value come last, and ties go by EID.
/// Only the range is sorted, so the cost is linear in the fleet and no order is kept between calls.
[[nodiscard]] Page select(const DeviceTable& table, const Query& query);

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
