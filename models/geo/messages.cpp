#include "models/geo/messages.h"

namespace meshdeck::geo {

Bounds fromMessage(const api::Bounds& bounds)
{
    return {bounds.south(), bounds.west(), bounds.north(), bounds.east()};
}

api::Bounds toMessage(const Bounds& bounds)
{
    api::Bounds message;
    message.set_south(bounds.south);
    message.set_west(bounds.west);
    message.set_north(bounds.north);
    message.set_east(bounds.east);
    return message;
}

Path fromMessage(const api::Ring& ring)
{
    Path path;
    for (int index = 0; index + 1 < ring.degrees_size(); index += 2)
        path.push_back({ring.degrees(index), ring.degrees(index + 1)});
    return path;
}

api::Ring toMessage(const Path& ring)
{
    api::Ring message;
    for (const Position corner : ring) {
        message.add_degrees(corner.lat);
        message.add_degrees(corner.lng);
    }
    return message;
}

std::vector<Polygon> polygonsOf(const api::Area& area)
{
    std::vector<Polygon> polygons;
    for (const api::Area::Polygon& message : area.polygons()) {
        Polygon& polygon = polygons.emplace_back();
        for (const api::Ring& ring : message.rings())
            polygon.push_back(fromMessage(ring));
    }
    return polygons;
}

void addPolygons(api::Area& area, const std::vector<Polygon>& polygons)
{
    for (const Polygon& polygon : polygons) {
        api::Area::Polygon& message = *area.add_polygons();
        for (const Path& ring : polygon)
            *message.add_rings() = toMessage(ring);
    }
}

} // namespace meshdeck::geo
