#include "models/geo/sphere.h"

#include <QtMath>

#include <algorithm>

namespace meshdeck::geo {

double metresBetween(Position a, Position b)
{
    const auto haversine = [](double degrees) {
        const double sine = std::sin(qDegreesToRadians(degrees) / 2);
        return sine * sine;
    };
    const double narrowing = std::cos(qDegreesToRadians(a.lat)) * std::cos(qDegreesToRadians(b.lat));
    const double sum = haversine(b.lat - a.lat) + narrowing * haversine(b.lng - a.lng);
    return qRadiansToDegrees(2 * std::asin(std::sqrt(std::min(sum, 1.0)))) * metresInDegree;
}

std::vector<Position> circleAround(Position centre, double metres)
{
    constexpr int corners = 72;
    const double lat = qDegreesToRadians(centre.lat);
    const double arc = qDegreesToRadians(metres / metresInDegree);
    std::vector<Position> ring;
    ring.reserve(corners);
    for (int corner = 0; corner < corners; ++corner) {
        const double bearing = qDegreesToRadians(360.0 * corner / corners);
        const double sine = std::sin(lat) * std::cos(arc) + std::cos(lat) * std::sin(arc) * std::cos(bearing);
        const double east =
            std::atan2(std::sin(bearing) * std::sin(arc) * std::cos(lat), std::cos(arc) - std::sin(lat) * sine);
        ring.push_back({qRadiansToDegrees(std::asin(sine)), wrapLongitude(centre.lng + qRadiansToDegrees(east))});
    }
    return ring;
}

double wrapLongitude(double lng)
{
    return std::remainder(lng, 360);
}

} // namespace meshdeck::geo
