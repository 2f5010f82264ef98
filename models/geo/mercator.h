#pragma once

#include "models/geo/position.h"

#include <QPointF>

/// Web Mercator (EPSG:3857), in which map tiles are drawn. The world is the square from (0, 0) in the north-west to
/// (1, 1) in the south-east. At zoom z it is 2^z tiles wide.
namespace meshdeck::geo {

constexpr double tileSize = 256;                 ///< Pixels.
constexpr double maxLatitude = 85.0511287798066; ///< The edge of the square. What is beyond is drawn there.
constexpr int maxZoom = 21;

/// A longitude beyond ±180 gives a point beside the square.
[[nodiscard]] QPointF project(Position position);
/// The longitude is not wrapped.
[[nodiscard]] Position unproject(QPointF point);
/// What the width of the square stands for on the ground, at this latitude.
[[nodiscard]] double worldWidthInMetres(double lat);

} // namespace meshdeck::geo
