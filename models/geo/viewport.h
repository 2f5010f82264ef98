#pragma once

#include "models/geo/bounds.h"
#include "models/geo/mercator.h"

#include <QList>
#include <QRectF>

#include <vector>

namespace meshdeck::geo {

/// The part of the world that a map of some size in pixels shows. North is up.
class Viewport {
public:
    struct ScaleBar {
        double metres = 0;
        double pixels = 0;
    };

    Viewport() = default;
    Viewport(Position centre, double zoom, QSizeF size);

    [[nodiscard]] QRectF rect() const { return {{}, m_size}; }
    [[nodiscard]] double zoom() const { return m_zoom; }
    /// The least whole zoom at which the world fills the width, so that no place is shown twice.
    [[nodiscard]] double leastZoom() const;
    /// The width of the world, in pixels.
    [[nodiscard]] double worldSize() const { return m_worldSize; }
    [[nodiscard]] Position centre() const { return positionAt(rect().center()); }
    /// The pixel of the world's north-west corner.
    [[nodiscard]] QPointF origin() const { return rect().center() - m_centre * m_worldSize; }

    /// These three go to whichever side of the date line is nearer to the centre. A path stays in one piece.
    [[nodiscard]] QPointF pixelOf(QPointF projected) const;
    [[nodiscard]] QPointF pixelOf(Position position) const { return pixelOf(project(position)); }
    [[nodiscard]] QList<QPointF> pixelsOf(const std::vector<Position>& path) const;
    [[nodiscard]] Position positionAt(QPointF pixel) const;
    [[nodiscard]] Bounds boundsOf(const QRectF& pixels) const;
    /// The longest round distance that is at most so many pixels long at the centre.
    [[nodiscard]] ScaleBar scaleBar(double mostPixels) const;

    void resize(QSizeF size);
    /// Moves the world by so many pixels, as a drag does.
    void panBy(QPointF pixels);
    void centreOn(Position position);
    /// The place at this pixel stays there.
    void zoomTo(double zoom, QPointF anchor);
    /// Shows the box in the middle, as large as a margin in pixels allows.
    void fit(const Bounds& box, double margin, double closestZoom);

private:
    void setZoom(double zoom);
    void setCentre(QPointF projected);

    QPointF m_centre{0.5, 0.5};
    QSizeF m_size{tileSize, tileSize};
    double m_zoom = 0;
    double m_worldSize = tileSize;
};

/// The largest of 1, 2 and 5 times a power of ten that is not above the number.
[[nodiscard]] double roundDown(double number);

} // namespace meshdeck::geo
