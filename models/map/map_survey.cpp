#include "models/map/map_survey.h"

#include "models/geo/mercator.h"
#include "models/geo/messages.h"
#include "models/geo/sphere.h"
#include "models/query/scan.h"

#include <QLineF>

namespace meshdeck::map {
namespace {

struct Cell {
    geo::Position sum; ///< Of the positions, with eastward longitudes.
    std::uint32_t devices = 0;
    std::uint32_t down = 0;
    std::array<std::uint32_t, Colouring::maxClasses> byClass{};
    const fleet::Device* any = nullptr;

    [[nodiscard]] geo::Position centre() const { return {sum.lat / devices, sum.lng / devices}; }
    void add(const Cell& other)
    {
        sum = {sum.lat + other.sum.lat, sum.lng + other.sum.lng};
        devices += other.devices;
        down += other.down;
        std::ranges::transform(byClass, other.byClass, byClass.begin(), std::plus());
        any = any ? any : other.any;
    }
};

class MapSurvey {
public:
    explicit MapSurvey(const MapQuery& query) : m_query(query), m_cells(query.grid.size()) {}

    void prefetch(const fleet::Device& device) const
    {
        if (m_query.filter.readsDescription())
            device.description.prefetch();
        if (!m_query.past && !m_query.colouring.prefetch)
            return;
        if (const auto position = device.description.position(); !position || !m_query.grid.cellOf(*position))
            return;
        if (m_query.past)
            m_query.past->prefetch(device.eid);
        if (m_query.colouring.prefetch)
            m_query.colouring.prefetch(device);
    }

    void add(const fleet::Device& device)
    {
        if (!m_query.filter.matches(device) || (m_query.colouring.isShown && !m_query.colouring.isShown(device)))
            return;
        ++m_matching;
        const std::optional<geo::Position> position = device.description.position();
        if (!position) {
            ++m_withoutPosition;
            return;
        }
        m_extent.add(*position);
        const std::optional<std::size_t> number = m_query.grid.cellOf(*position);
        if (!number)
            return;
        const fleet::State state = m_query.stateOf(device);
        Cell& cell = m_cells[*number];
        cell.sum = {cell.sum.lat + position->lat, cell.sum.lng + m_query.grid.eastward(position->lng)};
        ++cell.devices;
        cell.down += state == fleet::State::Down ? 1U : 0U;
        ++cell.byClass[m_query.colouring.classOf(device, state)];
        cell.any = &device;
        if (m_inView.size() <= maxMarkers)
            m_inView.push_back(&device);
    }

    void merge(const MapSurvey& other)
    {
        m_matching += other.m_matching;
        m_withoutPosition += other.m_withoutPosition;
        m_extent.add(other.m_extent);
        for (std::size_t number = 0; number < m_cells.size(); ++number)
            m_cells[number].add(other.m_cells[number]);
        m_inView.insert(m_inView.end(), other.m_inView.begin(), other.m_inView.end());
    }

    [[nodiscard]] api::GetMap::Reply reply(const fleet::DeviceTable& devices) const
    {
        api::GetMap::Reply reply;
        reply.set_matching(m_matching);
        reply.set_without_position(m_withoutPosition);
        if (const std::optional<geo::Bounds> extent = m_extent.bounds())
            *reply.mutable_extent() = geo::toMessage(*extent);
        Cell total;
        for (const Cell& cell : m_cells)
            total.add(cell);
        for (std::size_t index = 0; const api::GetMap::Class& entry : m_query.colouring.legend) {
            api::GetMap::Class& added = *reply.add_legend();
            added = entry;
            added.set_devices(total.byClass[index++]);
        }
        if (haveRoom())
            writeDevices(reply, devices);
        else
            writeClusters(reply);
        return reply;
    }

private:
    /// Meters in one building never come apart, so the closest zooms always show devices.
    [[nodiscard]] bool haveRoom() const
    {
        constexpr std::size_t roomInCell = 16;
        constexpr double closeWorldSize = geo::tileSize * (1 << 18);
        const auto taken = std::ranges::count_if(m_cells, [](const Cell& cell) { return cell.devices > 0; });
        return m_inView.size() <= maxMarkers && (m_inView.size() <= roomInCell * static_cast<std::size_t>(taken) ||
                                                 m_query.grid.worldSize() >= closeWorldSize);
    }

    api::GetMap::Marker& addMarker(api::GetMap::Reply& reply, const fleet::Device& device) const
    {
        const geo::Position position = device.description.position().value_or(geo::Position());
        const fleet::State state = m_query.stateOf(device);
        api::GetMap::Marker& marker = *reply.add_markers();
        marker.set_eid(device.eid.value);
        marker.set_lat(position.lat);
        marker.set_lng(position.lng);
        marker.set_state(static_cast<api::Device::State>(state));
        marker.set_class_index(static_cast<std::uint32_t>(m_query.colouring.classOf(device, state)));
        marker.set_name(std::string(device.description.name()));
        return marker;
    }

    /// A parent outside the view is found if its interface ID is made from its EID, as most are.
    void writeDevices(api::GetMap::Reply& reply, const fleet::DeviceTable& devices) const
    {
        absl::flat_hash_map<std::uint64_t, const fleet::Device*> byMeshId;
        for (const fleet::Device* device : m_inView)
            byMeshId[device->meshId()] = device;
        for (const fleet::Device* device : m_inView) {
            api::GetMap::Marker& marker = addMarker(reply, *device);
            if (device->link.parent == 0)
                continue;
            const auto near = byMeshId.find(device->link.parent);
            const fleet::Device* parent =
                near != byMeshId.end() ? near->second : devices.find({Eui64{device->link.parent}.interfaceId()});
            if (const auto position = parent ? parent->description.position() : std::nullopt) {
                marker.set_parent_lat(position->lat);
                marker.set_parent_lng(position->lng);
            }
        }
    }

    /// A cell takes in those around it that would be drawn too close to it. Larger ones go first, and keep their place.
    [[nodiscard]] Cell gatherAround(std::size_t number, std::vector<bool>& isTaken) const
    {
        constexpr double leastGap = 0.7 * CellGrid::cellPixels;
        const auto pixelOf = [this](const Cell& cell) {
            return geo::project(cell.centre()) * m_query.grid.worldSize();
        };
        const std::size_t columns = m_query.grid.columns();
        Cell gathered;
        for (const std::size_t row : {number - columns, number, number + columns}) {
            for (const std::size_t other : {row - 1, row, row + 1}) { // What is below 0 wraps to above the size.
                if (other < m_cells.size() && !isTaken[other] && m_cells[other].devices > 0 &&
                    QLineF(pixelOf(m_cells[number]), pixelOf(m_cells[other])).length() < leastGap) {
                    isTaken[other] = true;
                    gathered.add(m_cells[other]);
                }
            }
        }
        return gathered;
    }

    void writeClusters(api::GetMap::Reply& reply) const
    {
        std::vector<std::size_t> largestFirst;
        for (std::size_t number = 0; number < m_cells.size(); ++number) {
            if (m_cells[number].devices > 0)
                largestFirst.push_back(number);
        }
        std::ranges::stable_sort(largestFirst, std::greater(), [this](std::size_t at) { return m_cells[at].devices; });
        std::vector<bool> isTaken(m_cells.size());
        for (const std::size_t number : largestFirst) {
            if (isTaken[number])
                continue;
            const Cell gathered = gatherAround(number, isTaken);
            if (gathered.devices == 1) {
                addMarker(reply, *gathered.any);
                continue;
            }
            api::GetMap::Cluster& cluster = *reply.add_clusters();
            cluster.set_lat(m_cells[number].centre().lat);
            cluster.set_lng(geo::wrapLongitude(m_cells[number].centre().lng));
            cluster.set_devices(gathered.devices);
            cluster.set_down(gathered.down);
            cluster.mutable_by_class()->Assign(gathered.byClass.begin(),
                                               gathered.byClass.begin() + reply.legend_size());
        }
    }

    MapQuery m_query;
    std::vector<Cell> m_cells;
    std::vector<const fleet::Device*> m_inView; ///< It stops growing once it has more than `maxMarkers`.
    std::uint32_t m_matching = 0;
    std::uint32_t m_withoutPosition = 0;
    geo::Extent m_extent;
};

} // namespace

api::GetMap::Reply surveyMap(const fleet::DeviceTable& devices, const MapQuery& query)
{
    MapSurvey whole(query);
    for (const MapSurvey& part : query::scanInParts(devices, whole))
        whole.merge(part);
    return whole.reply(devices);
}

} // namespace meshdeck::map
