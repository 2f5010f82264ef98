#pragma once

#include "models/base/result.h"
#include "models/geo/bounds.h"

#include <vector>

/// What the service works out for a view of the map.
namespace meshdeck::map {

/// The square cells of Web Mercator that cover a view. They are fixed to the world, so clusters stay while it is
/// panned.
class CellGrid {
public:
    static constexpr int cellPixels = 64;
    static constexpr std::size_t maxCells = 20'000;

    /// One without a cell.
    CellGrid() = default;
    [[nodiscard]] static Result<CellGrid> over(const geo::Bounds& view, std::uint32_t zoom);

    [[nodiscard]] std::size_t size() const { return m_columns * m_rows; }
    [[nodiscard]] std::size_t columns() const { return m_columns; }
    /// The width of the world, in pixels.
    [[nodiscard]] double worldSize() const { return 360 * m_columnsInDegree * cellPixels; }

    /// The longitude that is east of the grid's edge by less than 360 degrees.
    [[nodiscard]] double eastward(double lng) const
    {
        const double turned = lng < m_west ? lng + 360 : lng;
        return turned >= m_west + 360 ? turned - 360 : turned;
    }
    /// Row by row from the south-west; empty outside. It finds the row without projecting, which would take most of a
    /// scan's time.
    [[nodiscard, gnu::always_inline]] std::optional<std::size_t> cellOf(geo::Position position) const
    {
        if (m_rows == 0 || position.lat < m_edges.front() || position.lat >= m_edges.back())
            return std::nullopt;
        const auto column = static_cast<std::size_t>((eastward(position.lng) - m_west) * m_columnsInDegree);
        if (column >= m_columns)
            return std::nullopt;
        auto row = std::min(static_cast<std::size_t>((position.lat - m_edges.front()) * m_rowsInDegree), m_rows - 1);
        while (position.lat < m_edges[row])
            --row;
        while (position.lat >= m_edges[row + 1])
            ++row;
        return row * m_columns + column;
    }

private:
    std::size_t m_columns = 0;
    std::size_t m_rows = 0;
    double m_west = 0;
    double m_columnsInDegree = 0;
    double m_rowsInDegree = 0;   ///< On average.
    std::vector<double> m_edges; ///< The latitudes around the rows.
};

} // namespace meshdeck::map
