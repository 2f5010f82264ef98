#pragma once

#include "models/api/areas.pb.h"
#include "models/api/map.pb.h"
#include "models/geo/geojson.h"
#include "models/views/fact_model.h"

namespace meshdeck::views {

/// Such as `48.13720, 11.57550`, which is exact to about a metre.
[[nodiscard]] QString positionText(geo::Position position);
[[nodiscard]] QString distanceText(double metres);
/// At most four characters, such as `950`, `1.2k` or `37k`.
[[nodiscard]] QString shortCount(std::uint32_t count);
/// What a tooltip says of a cluster or a device.
[[nodiscard]] QString describe(const api::GetMap::Cluster& cluster, const api::GetMap::Reply& map);
[[nodiscard]] QString describe(const api::GetMap::Marker& marker, const api::GetMap::Reply& map);

/// Empty unless a map or a layer misses the fleet, and would meet it with latitude and longitude swapped.
[[nodiscard]] QString swapWarning(const QString& name, const geo::Bounds& covered, const geo::Bounds& fleet);

[[nodiscard]] QStringList areaColumns();
[[nodiscard]] Fact areaRow(const api::Area& area);
/// What an import of areas has done.
[[nodiscard]] QString importedAreasText(const api::SaveAreas::Reply& reply);
/// What may be wrong with it; empty if nothing is.
[[nodiscard]] QStringList importedAreasWarnings(const geo::AreaFile& file, const api::SaveAreas::Reply& reply);

} // namespace meshdeck::views
