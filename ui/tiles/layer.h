#pragma once

#include "models/geo/geojson.h"

#include <QColor>
#include <QPolygonF>

namespace meshdeck::tiles {

/// The features of a GeoJSON file, projected and ready to be drawn.
struct Layer {
    struct Figure {
        enum class Kind { Polygon, Line, Point };

        Kind kind = Kind::Point;
        QList<QPolygonF> paths; ///< The rings of a polygon, and otherwise one.
        QRectF box;
        QString name;
        QColor colour; ///< From the property `fill` or `stroke`; invalid without one.
    };

    QString name;
    std::vector<Figure> figures; ///< Polygons lie under lines, and those under points.
    std::optional<geo::Bounds> bounds;

    [[nodiscard]] static std::shared_ptr<const Layer> of(const QString& name,
                                                         const std::vector<geo::Feature>& features);
    [[nodiscard]] static Result<std::shared_ptr<const Layer>> read(const QString& path);
};

} // namespace meshdeck::tiles
