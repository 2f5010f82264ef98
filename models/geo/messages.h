#pragma once

#include "models/api/areas.pb.h"
#include "models/geo/shape.h"

/// Shapes to and from the messages of the API.
namespace meshdeck::geo {

[[nodiscard]] Bounds fromMessage(const api::Bounds& bounds);
[[nodiscard]] api::Bounds toMessage(const Bounds& bounds);
[[nodiscard]] Path fromMessage(const api::Ring& ring);
[[nodiscard]] api::Ring toMessage(const Path& ring);
[[nodiscard]] std::vector<Polygon> polygonsOf(const api::Area& area);
void addPolygons(api::Area& area, const std::vector<Polygon>& polygons);

} // namespace meshdeck::geo
