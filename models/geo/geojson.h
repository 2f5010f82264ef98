#pragma once

#include "models/api/areas.pb.h"
#include "models/base/result.h"
#include "models/geo/shape.h"

#include <QMap>

/// Reads GeoJSON (RFC 7946).
namespace meshdeck::geo {

constexpr qint64 maxGeoJsonSize = 64 << 20;

struct Feature {
    QMap<QString, QString> properties; ///< All but objects, as text, and its `id`.
    Path points;
    std::vector<Path> lines;
    std::vector<Polygon> polygons;

    /// The value of this property, in whose name letter case and punctuation do not matter. Without one, that of the
    /// first that it has among those that usually hold a name.
    [[nodiscard]] QString name(const QString& property = {}) const;
};

/// It takes a collection, a feature or a bare geometry. Longitudes up to ±360 are wrapped.
[[nodiscard]] Result<std::vector<Feature>> readGeoJson(const QByteArray& content);
[[nodiscard]] std::optional<Bounds> boundsOf(const std::vector<Feature>& features);

struct AreaFile {
    std::vector<api::Area> areas;
    int passedOver = 0; ///< Features without a polygon.
};

/// Features of one name make one area. If there is only one and it has no name, it gets that of the file.
[[nodiscard]] Result<AreaFile> readAreaFile(const QString& path, const QString& nameProperty = {});
[[nodiscard]] Result<AreaFile> areasOf(const std::vector<Feature>& features, const QString& nameProperty,
                                       const QString& fallbackName);

} // namespace meshdeck::geo
