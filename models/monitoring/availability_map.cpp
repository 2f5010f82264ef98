#include "models/monitoring/availability_map.h"

#include "models/geo/sphere.h"

#include <QtMath>

namespace meshdeck::monitoring {

AvailabilityMap::AvailabilityMap(const geo::Bounds& extent) : m_extent(extent)
{
    const double narrowing = std::max(std::cos(qDegreesToRadians(extent.south + extent.north) / 2), 0.01);
    const double side = std::max({extent.north - extent.south, extent.width() * narrowing, 1e-6}) / cellsInSide;
    m_cellSize = {side, side / narrowing};
}

void AvailabilityMap::add(geo::Position position, const Availability& availability)
{
    const double north = position.lat - m_extent.south;
    const double east = position.lng - m_extent.west + (position.lng < m_extent.west ? 360 : 0);
    const auto cellAt = [](double cells) { return std::min(static_cast<std::size_t>(cells), cellsInSide - 1); };
    Cell& cell = m_cells[cellAt(north / m_cellSize.lat) * cellsInSide + cellAt(east / m_cellSize.lng)];
    ++cell.devices;
    cell.sum = {cell.sum.lat + north, cell.sum.lng + east};
    cell.availability += availability;
}

void AvailabilityMap::writeTo(api::GetAvailability::Reply& reply) const
{
    for (const auto& [devices, sum, availability] : m_cells) {
        const std::optional<double> share = availability.share();
        if (!share)
            continue;
        api::GetAvailability::Place& place = *reply.add_places();
        place.set_lat(m_extent.south + sum.lat / devices);
        place.set_lng(geo::wrapLongitude(m_extent.west + sum.lng / devices));
        place.set_devices(devices);
        place.set_availability(*share);
    }
}

} // namespace meshdeck::monitoring
