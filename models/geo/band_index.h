#pragma once

#include <algorithm>
#include <span>
#include <vector>

namespace meshdeck::geo {

/// Finds the items that may reach a latitude, by keeping them in bands. An item has a `south()` and a `north()`.
template <typename Item>
class BandIndex {
public:
    BandIndex() = default;
    explicit BandIndex(const std::vector<Item>& items)
    {
        double heights = 0;
        for (const Item& item : items) {
            m_south = std::min(m_south, item.south());
            m_north = std::max(m_north, item.north());
            heights += item.north() - item.south();
        }
        if (heights <= 0)
            return;
        // So many that an item is in about four of them, however tall the items are.
        const auto count = static_cast<double>(items.size());
        const double bands = std::clamp(3 * count * (m_north - m_south) / heights, 1.0, count);
        m_bandsInDegree = bands / (m_north - m_south);
        m_bands.resize(bandOf(m_north) + 1);
        for (const Item& item : items) {
            for (std::size_t band = bandOf(item.south()); band <= bandOf(item.north()); ++band)
                m_bands[band].push_back(item);
        }
    }

    [[nodiscard]] std::span<const Item> at(double lat) const
    {
        if (m_bands.empty() || lat < m_south || lat > m_north)
            return {};
        return m_bands[bandOf(lat)];
    }

private:
    [[nodiscard]] std::size_t bandOf(double lat) const
    {
        return static_cast<std::size_t>((lat - m_south) * m_bandsInDegree);
    }

    double m_south = 90;
    double m_north = -90;
    double m_bandsInDegree = 0;
    std::vector<std::vector<Item>> m_bands;
};

} // namespace meshdeck::geo
