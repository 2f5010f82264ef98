#pragma once

#include "models/map/cell_grid.h"
#include "models/map/colouring.h"

namespace meshdeck::map {

constexpr std::size_t maxMarkers = 5000;

struct MapQuery {
    query::Filter filter;
    CellGrid grid;
    Colouring colouring;
    /// With it, states are given as they were at the time.
    const monitoring::AvailabilityCounter* past = nullptr;
    Instant time;

    [[nodiscard]] fleet::State stateOf(const fleet::Device& device) const
    {
        return past ? past->stateAt(device, time) : device.loggedState();
    }
};

/// Gives a view's clusters, or its devices if they have room, from one pass through the fleet. No index is kept, since
/// any filter can apply and states change all the time.
[[nodiscard]] api::GetMap::Reply surveyMap(const fleet::DeviceTable& devices, const MapQuery& query);

} // namespace meshdeck::map
