#include "models/map/cell_grid.h"

#include "models/base/text.h"
#include "models/geo/mercator.h"

#include <cmath>

namespace meshdeck::map {

Result<CellGrid> CellGrid::over(const geo::Bounds& view, std::uint32_t zoom)
{
    const geo::Position southWest{view.south, view.west};
    const geo::Position northEast{view.north, view.east};
    if (!southWest.isValid() || !northEast.isValid() || view.south > view.north || zoom > geo::maxZoom)
        return fail(Text::tr("That is not a view of the map."));
    const double cells = std::ldexp(geo::tileSize / cellPixels, static_cast<int>(zoom)); // Around the world.
    const auto rowAt = [cells](geo::Position position) {
        return std::clamp(std::floor(geo::project(position).y() * cells), 0.0, cells - 1);
    };
    const double west = std::floor(geo::project(southWest).x() * cells);
    const double east = std::floor(geo::project({0, view.west + view.width()}).x() * cells);
    const double columns = std::min(east - west + 1, cells);
    const double rows = rowAt(southWest) - rowAt(northEast) + 1;
    if (columns * rows > maxCells)
        return fail(ErrorCode::Limit,
                    Text::tr("The view has more than %1 cells at this zoom.").arg(formatCount(maxCells)));

    CellGrid grid;
    grid.m_columns = static_cast<std::size_t>(columns);
    grid.m_rows = static_cast<std::size_t>(rows);
    grid.m_west = geo::unproject({west / cells, 0}).lng;
    grid.m_columnsInDegree = cells / 360;
    for (std::size_t edge = 0; edge <= grid.m_rows; ++edge) {
        const double y = (rowAt(southWest) + 1 - static_cast<double>(edge)) / cells;
        const double beyondThePole = y <= 0 ? 91 : -91; // The outermost rows take what Mercator cannot show.
        grid.m_edges.push_back(y <= 0 || y >= 1 ? beyondThePole : geo::unproject({0, y}).lat);
    }
    grid.m_rowsInDegree = rows / (grid.m_edges.back() - grid.m_edges.front());
    return grid;
}

} // namespace meshdeck::map
