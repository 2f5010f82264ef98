#pragma once

#include "models/fleet/device_table.h"
#include "models/query/fields.h"

namespace meshdeck::query {

struct DeviceQuery {
    Filter filter;
    const DeviceField* sort = findField("eid"); ///< It must have an order.
    bool descending = false;
    std::size_t offset = 0;
    std::size_t limit = 0;
    std::optional<Eui64> after; ///< Only higher EIDs: a way of paging that a changing fleet does not disturb.
    std::vector<Eui64> among;   ///< If not empty, only these; in ascending order.
};

struct QueryResult {
    std::size_t matching = 0;
    std::vector<const fleet::Device*> devices;
};

/// A range of the matching devices in order. Devices without the value come last, and ties go by EID.
/// Little more than the range is held and sorted, so the cost is one pass and no order is kept between calls.
[[nodiscard]] QueryResult select(const fleet::DeviceTable& table, const DeviceQuery& query);

} // namespace meshdeck::query
