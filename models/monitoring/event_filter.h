#pragma once

#include "models/events/event_log.h"
#include "models/fleet/device_table.h"
#include "models/query/filter.h"

namespace meshdeck::monitoring {

/// Whether an event is for someone who follows the devices of a filter. One without a known device is for everyone.
[[nodiscard]] inline bool concerns(const api::Event& event, const query::Filter& filter,
                                   const fleet::DeviceTable& devices)
{
    const auto eid = events::deviceOf(event);
    const fleet::Device* device = eid ? devices.find(*eid) : nullptr;
    return !device || filter.matches(*device);
}

} // namespace meshdeck::monitoring
