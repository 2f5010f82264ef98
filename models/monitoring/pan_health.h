#pragma once

#include "models/api/pans.pb.h"
#include "models/fleet/airtime_scheduler.h"
#include "models/fleet/device_table.h"

namespace meshdeck::monitoring {

/// What the engine knows of a PAN at one moment.
struct PanStatus {
    fleet::Pan pan;
    fleet::AirtimeScheduler::Usage usage;
    std::optional<api::Pan::BorderRouter> borderRouter;
};

api::ListPans::Reply healthOf(const std::vector<PanStatus>& pans, const fleet::DeviceTable& devices);
api::GetRelays::Reply relaysIn(std::int32_t panNumber, const fleet::DeviceTable& devices);

} // namespace meshdeck::monitoring
