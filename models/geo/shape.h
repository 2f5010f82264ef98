#pragma once

#include "models/geo/band_index.h"
#include "models/geo/bounds.h"

namespace meshdeck::geo {

/// A line through positions. As a ring it is closed, whether or not it repeats its first corner.
using Path = std::vector<Position>;
/// The outer ring, and then those of its holes. They may run either way round.
using Polygon = std::vector<Path>;

/// The same path with longitudes that go on beyond ±180 where it crosses the date line. Each step is taken the short
/// way round, except one from -180 to 180, which is how files write the edge of the world.
[[nodiscard]] Path unwrapped(Path path);
/// The smallest convex ring around the positions.
[[nodiscard]] Path convexHull(const Path& positions);

/// Tells quickly whether positions are within polygons, from any thread. Edges are straight in latitude and longitude
/// (RFC 7946 §3.1.1). GEOS is not used for this, since its prepared shapes cannot be shared between threads, and
/// version 3.11 allocates a geometry for each position.
class Shape {
public:
    explicit Shape(const std::vector<Polygon>& polygons);

    /// A position on the border between two shapes is in one of them.
    [[nodiscard]] bool contains(Position position) const;
    [[nodiscard]] const Bounds& bounds() const { return m_bounds; }

private:
    struct Edge {
        Position lower;
        Position upper;
        int winding = 0; ///< What it adds for a position to its west.

        [[nodiscard]] double south() const { return lower.lat; }
        [[nodiscard]] double north() const { return upper.lat; }
    };

    static void addEdges(const Path& ring, bool isHole, std::vector<Edge>& edges);
    [[nodiscard]] bool surrounds(Position position) const;

    BandIndex<Edge> m_edges;
    Bounds m_bounds;
    double m_west = 180; ///< These two are not wrapped.
    double m_east = -180;
};

} // namespace meshdeck::geo
