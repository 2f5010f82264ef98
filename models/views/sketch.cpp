#include "models/views/sketch.h"

#include "models/geo/sphere.h"

#include <QStringList>

#include <cmath>

namespace meshdeck::views {
namespace {

/// Of the two boxes between the corners, the one that is less than half the world wide.
geo::Bounds boxOf(const geo::Path& corners)
{
    geo::Extent extent;
    for (const geo::Position corner : corners)
        extent.add(corner);
    return extent.bounds().value_or(geo::Bounds());
}

QString numbersOf(const geo::Path& positions)
{
    QStringList numbers;
    for (const geo::Position position : positions)
        numbers << QString::number(position.lat, 'f', 6) << QString::number(position.lng, 'f', 6);
    return numbers.join('/');
}

} // namespace

QString Sketch::term() const
{
    if (kind == Kind::Radius)
        return QString("near:%1/%2m").arg(numbersOf({points.front()})).arg(radiusInMetres(), 0, 'f', 0);
    const geo::Bounds box = boxOf(points);
    return "within:" + numbersOf(kind == Kind::Box ? geo::Path{{box.south, box.west}, {box.north, box.east}} : points);
}

geo::Path Sketch::ring() const
{
    if (kind == Kind::Radius)
        return geo::circleAround(points.front(), radiusInMetres());
    if (kind == Kind::Lasso)
        return points;
    const geo::Bounds box = boxOf(points);
    return {{box.south, box.west}, {box.south, box.east}, {box.north, box.east}, {box.north, box.west}};
}

double Sketch::radiusInMetres() const
{
    return std::round(geo::metresBetween(points.front(), points.back()));
}

/// Visvalingam's method: a corner matters as much as the triangle that it makes with its neighbours.
void Sketch::simplify()
{
    constexpr std::size_t mostCorners = 64;
    const auto weightOf = [this](std::size_t corner) {
        const geo::Position before = points[(corner + points.size() - 1) % points.size()];
        const geo::Position at = points[corner];
        const geo::Position after = points[(corner + 1) % points.size()];
        return std::abs(geo::wrapLongitude(before.lng - at.lng) * (after.lat - at.lat) -
                        geo::wrapLongitude(after.lng - at.lng) * (before.lat - at.lat));
    };
    while (points.size() > mostCorners) {
        std::size_t least = 0;
        double leastWeight = weightOf(0);
        for (std::size_t corner = 1; corner < points.size(); ++corner) {
            if (const double weight = weightOf(corner); weight < leastWeight) {
                least = corner;
                leastWeight = weight;
            }
        }
        points.erase(points.begin() + static_cast<std::ptrdiff_t>(least));
    }
}

} // namespace meshdeck::views
