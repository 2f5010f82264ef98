#pragma once

#include "models/api/reports.pb.h"
#include "models/geo/bounds.h"
#include "models/monitoring/availability.h"

namespace meshdeck::monitoring {

/// Sums the availability of devices in a grid of square cells, for the map of a report.
class AvailabilityMap {
public:
    /// Of all devices that will be added.
    explicit AvailabilityMap(const geo::Bounds& extent);

    void add(geo::Position position, const Availability& availability);
    void writeTo(api::GetAvailability::Reply& reply) const;

private:
    static constexpr std::size_t cellsInSide = 50;

    struct Cell {
        std::uint32_t devices = 0;
        geo::Position sum; ///< Of the distances from the south-west corner.
        Availability availability;
    };

    geo::Bounds m_extent;
    geo::Position m_cellSize; ///< In degrees.
    std::vector<Cell> m_cells{cellsInSide * cellsInSide};
};

} // namespace meshdeck::monitoring
