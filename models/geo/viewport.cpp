#include "models/geo/viewport.h"

#include "models/geo/shape.h"
#include "models/geo/sphere.h"

#include <cmath>

namespace meshdeck::geo {

double roundDown(double number)
{
    const double power = std::pow(10, std::floor(std::log10(number)));
    if (number >= 5 * power)
        return 5 * power;
    return number >= 2 * power ? 2 * power : power;
}

Viewport::Viewport(Position centre, double zoom, QSizeF size) : m_size(size)
{
    setZoom(zoom);
    centreOn(centre);
}

double Viewport::leastZoom() const
{
    return std::ceil(std::log2(std::max(m_size.width() / tileSize, 1.0)));
}

QPointF Viewport::pixelOf(QPointF projected) const
{
    const QPointF offset = projected - m_centre;
    return rect().center() + QPointF(offset.x() - std::round(offset.x()), offset.y()) * m_worldSize;
}

QList<QPointF> Viewport::pixelsOf(const std::vector<Position>& path) const
{
    QList<QPointF> pixels;
    for (const Position position : unwrapped(path))
        pixels << origin() + project(position) * m_worldSize;
    if (pixels.isEmpty())
        return pixels;
    const auto [west, east] = std::ranges::minmax(pixels, {}, &QPointF::x);
    const double worldsAway = std::round(((west + east) / 2 - rect().center()).x() / m_worldSize);
    for (QPointF& pixel : pixels)
        pixel.rx() -= worldsAway * m_worldSize;
    return pixels;
}

Position Viewport::positionAt(QPointF pixel) const
{
    const QPointF projected = (pixel - origin()) / m_worldSize;
    const Position position = unproject({projected.x(), std::clamp(projected.y(), 0.0, 1.0)});
    return {position.lat, wrapLongitude(position.lng)};
}

Bounds Viewport::boundsOf(const QRectF& pixels) const
{
    const Position northWest = positionAt(pixels.topLeft());
    const Position southEast = positionAt(pixels.bottomRight());
    if (pixels.width() >= m_worldSize)
        return {southEast.lat, -180, northWest.lat, 180};
    return {southEast.lat, northWest.lng, northWest.lat, southEast.lng};
}

Viewport::ScaleBar Viewport::scaleBar(double mostPixels) const
{
    const double metresInPixel = worldWidthInMetres(centre().lat) / m_worldSize;
    const double metres = roundDown(mostPixels * metresInPixel);
    return {metres, metres / metresInPixel};
}

void Viewport::resize(QSizeF size)
{
    m_size = size;
    setZoom(m_zoom);
}

void Viewport::panBy(QPointF pixels)
{
    setCentre(m_centre - pixels / m_worldSize);
}

void Viewport::centreOn(Position position)
{
    setCentre(project(position));
}

void Viewport::zoomTo(double zoom, QPointF anchor)
{
    const QPointF anchored = (anchor - origin()) / m_worldSize;
    setZoom(zoom);
    setCentre(anchored - (anchor - rect().center()) / m_worldSize);
}

void Viewport::fit(const Bounds& box, double margin, double closestZoom)
{
    const QRectF projected(project({box.north, box.west}), project({box.south, box.west + box.width()}));
    const auto zoomFor = [margin](double pixels, double length) {
        return std::log2(std::max(pixels - 2 * margin, 1.0) / (tileSize * std::max(length, 1e-12)));
    };
    setZoom(std::min(
        {zoomFor(m_size.width(), projected.width()), zoomFor(m_size.height(), projected.height()), closestZoom}));
    setCentre(projected.center());
}

void Viewport::setZoom(double zoom)
{
    m_zoom = std::clamp<double>(zoom, leastZoom(), maxZoom);
    m_worldSize = tileSize * std::exp2(m_zoom);
}

void Viewport::setCentre(QPointF projected)
{
    m_centre = {projected.x() - std::floor(projected.x()), std::clamp(projected.y(), 0.0, 1.0)};
}

} // namespace meshdeck::geo
