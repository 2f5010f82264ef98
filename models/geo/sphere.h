#pragma once

#include "models/geo/position.h"

#include <vector>

/// Distances on a sphere of the Earth's mean radius. They are within 0.6% of those on the ellipsoid.
namespace meshdeck::geo {

constexpr double metresInDegree = 111'195.08; ///< Of latitude.

[[nodiscard]] double metresBetween(Position a, Position b);
/// The corners of a polygon that stands for a circle.
[[nodiscard]] std::vector<Position> circleAround(Position centre, double metres);
/// From -180 to 180.
[[nodiscard]] double wrapLongitude(double lng);

} // namespace meshdeck::geo
