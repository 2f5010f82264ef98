#include "models/geo/mercator.h"

#include "models/geo/sphere.h"

#include <QtMath>

#include <algorithm>
#include <numbers>

namespace meshdeck::geo {

QPointF project(Position position)
{
    const double lat = qDegreesToRadians(std::clamp(position.lat, -maxLatitude, maxLatitude));
    return {position.lng / 360 + 0.5, 0.5 - std::asinh(std::tan(lat)) / (2 * std::numbers::pi)};
}

Position unproject(QPointF point)
{
    return {qRadiansToDegrees(std::atan(std::sinh((0.5 - point.y()) * 2 * std::numbers::pi))), (point.x() - 0.5) * 360};
}

double worldWidthInMetres(double lat)
{
    return 360 * metresInDegree * std::cos(qDegreesToRadians(lat));
}

} // namespace meshdeck::geo
