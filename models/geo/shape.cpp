#include "models/geo/shape.h"

#include "models/geo/sphere.h"

#include <cmath>
#include <tuple>

namespace meshdeck::geo {
namespace {

/// Positive if the way from `a` over `b` to `c` turns left.
double turnOf(Position a, Position b, Position c)
{
    return (b.lng - a.lng) * (c.lat - a.lat) - (b.lat - a.lat) * (c.lng - a.lng);
}

bool runsAnticlockwise(const Path& ring)
{
    double area = 0;
    for (std::size_t corner = 2; corner < ring.size(); ++corner)
        area += turnOf(ring.front(), ring[corner - 1], ring[corner]);
    return area > 0;
}

/// One that goes round a pole cannot be unwrapped, and is taken as it is written.
Path unwrappedRing(const Path& ring)
{
    Path closed = ring;
    closed.push_back(ring.front());
    closed = unwrapped(closed);
    return std::abs(closed.back().lng - closed.front().lng) < 1 ? closed : ring;
}

void shiftBeside(Path& hole, const Path& outer)
{
    const auto [west, east] = std::ranges::minmax(outer, {}, &Position::lng);
    const double shift = 360 * std::round(((west.lng + east.lng) / 2 - hole.front().lng) / 360);
    for (Position& corner : hole)
        corner.lng += shift;
}

} // namespace

Path unwrapped(Path path)
{
    double shift = 0;
    for (std::size_t corner = 1; corner < path.size(); ++corner) {
        const double step = path[corner].lng + shift - path[corner - 1].lng;
        if (std::abs(step) > 180 && std::abs(step) != 360)
            shift -= 360 * std::round(step / 360);
        path[corner].lng += shift;
    }
    return path;
}

/// Andrew's monotone chain.
Path convexHull(const Path& positions)
{
    Path sorted = positions;
    for (Position& position : sorted)
        position.lng += 360 * std::round((positions.front().lng - position.lng) / 360);
    std::ranges::sort(sorted, {}, [](Position position) { return std::tuple(position.lng, position.lat); });
    sorted.erase(std::unique(sorted.begin(), sorted.end()), sorted.end());
    if (sorted.size() < 2)
        return positions.empty() ? Path() : Path{positions.front()};

    Path hull;
    for (int side = 0; side < 2; ++side) {
        const std::size_t start = hull.size();
        for (const Position next : sorted) {
            while (hull.size() >= start + 2 && turnOf(hull[hull.size() - 2], hull.back(), next) <= 0)
                hull.pop_back();
            hull.push_back(next);
        }
        hull.pop_back();
        std::ranges::reverse(sorted);
    }
    for (Position& corner : hull)
        corner.lng = wrapLongitude(corner.lng);
    return hull;
}

Shape::Shape(const std::vector<Polygon>& polygons)
{
    std::vector<Edge> edges;
    for (const Polygon& polygon : polygons) {
        if (polygon.empty() || polygon.front().empty())
            continue;
        const Path outer = unwrappedRing(polygon.front());
        addEdges(outer, false, edges);
        for (const Path& ring : std::span(polygon).subspan(1)) {
            if (ring.empty())
                continue;
            Path hole = unwrappedRing(ring);
            shiftBeside(hole, outer);
            addEdges(hole, true, edges);
        }
    }

    Extent extent;
    for (const Edge& edge : edges) {
        for (const Position corner : {edge.lower, edge.upper}) {
            m_west = std::min(m_west, corner.lng);
            m_east = std::max(m_east, corner.lng);
            extent.add({corner.lat, wrapLongitude(corner.lng)});
        }
    }
    m_bounds = extent.bounds().value_or(Bounds());
    const auto spansHalfTheWorld =
        [this](const Polygon& polygon) { // Its corners alone do not tell on which side it lies.
            if (polygon.empty() || polygon.front().empty())
                return false;
            const auto [west, east] = std::ranges::minmax(unwrappedRing(polygon.front()), {}, &Position::lng);
            return east.lng - west.lng > 180;
        };
    if (m_bounds.width() > 180 || std::ranges::any_of(polygons, spansHalfTheWorld))
        m_bounds = {m_bounds.south, -180, m_bounds.north, 180};
    m_edges = BandIndex(edges);
}

/// Around a position within, the outer ring counts 1 and a hole -1. So polygons may overlap.
void Shape::addEdges(const Path& ring, bool isHole, std::vector<Edge>& edges)
{
    const int northwards = runsAnticlockwise(ring) != isHole ? 1 : -1;
    for (Position from = ring.back(); const Position to : ring) {
        if (from.lat < to.lat)
            edges.push_back({from, to, northwards});
        else if (from.lat > to.lat)
            edges.push_back({to, from, -northwards});
        from = to;
    }
}

bool Shape::surrounds(Position position) const
{
    if (position.lng < m_west || position.lng > m_east)
        return false;
    int winding = 0;
    for (const Edge& edge : m_edges.at(position.lat)) {
        if (position.lat >= edge.south() && position.lat < edge.north() && turnOf(edge.lower, edge.upper, position) > 0)
            winding += edge.winding;
    }
    return winding != 0;
}

bool Shape::contains(Position position) const
{
    return surrounds(position) || surrounds({position.lat, position.lng + 360}) ||
           surrounds({position.lat, position.lng - 360});
}

} // namespace meshdeck::geo
