#pragma once

#include "models/geo/position.h"

#include <algorithm>
#include <optional>

namespace meshdeck::geo {

/// A box of latitudes and longitudes. One that crosses the date line has a `west` greater than its `east`, as in
/// RFC 7946 §5.2.
struct Bounds {
    double south = 0;
    double west = 0;
    double north = 0;
    double east = 0;

    bool operator==(const Bounds&) const = default;
    [[nodiscard]] double width() const { return west <= east ? east - west : east - west + 360; }
    [[nodiscard]] bool contains(Position position) const
    {
        if (position.lat < south || position.lat > north)
            return false;
        return west <= east ? position.lng >= west && position.lng <= east
                            : position.lng >= west || position.lng <= east;
    }
    [[nodiscard]] bool intersects(const Bounds& other) const
    {
        const double lat = std::max(south, other.south);
        return lat <= std::min(north, other.north) && (contains({lat, other.west}) || other.contains({lat, west}));
    }
    /// What it would be if its latitudes were meant as longitudes, and the other way round.
    [[nodiscard]] Bounds swapped() const { return {west, south, east, north}; }
};

/// Finds the bounds of many positions: across the date line, if that is narrower than across Greenwich.
class Extent {
public:
    void add(Position position)
    {
        m_lat.add(position.lat);
        m_lng.add(position.lng);
        m_eastward.add(position.lng < 0 ? position.lng + 360 : position.lng);
    }
    void add(const Extent& other)
    {
        m_lat.add(other.m_lat);
        m_lng.add(other.m_lng);
        m_eastward.add(other.m_eastward);
    }

    /// Empty without a position.
    [[nodiscard]] std::optional<Bounds> bounds() const
    {
        if (m_lat.least > m_lat.most)
            return std::nullopt;
        const bool hasBothSides = m_lng.least < 0 && m_lng.most >= 0;
        if (hasBothSides && m_eastward.most - m_eastward.least < m_lng.most - m_lng.least)
            return Bounds{m_lat.least, m_eastward.least, m_lat.most, m_eastward.most - 360};
        return Bounds{m_lat.least, m_lng.least, m_lat.most, m_lng.most};
    }

private:
    struct Range {
        double least = 1000;
        double most = -1000;

        void add(double value) { add({value, value}); }
        void add(const Range& other) { *this = {std::min(least, other.least), std::max(most, other.most)}; }
    };

    Range m_lat;
    Range m_lng;
    Range m_eastward; ///< The longitudes from 0 to 360.
};

} // namespace meshdeck::geo
