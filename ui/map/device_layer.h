#pragma once

#include "models/geo/viewport.h"
#include "ui/map/map_sprites.h"

namespace meshdeck::ui {

/// The clusters and devices that the service has given for a view. They move with the map until fresh ones come.
class DeviceLayer {
public:
    void setMap(api::GetMap::Reply map);
    [[nodiscard]] const api::GetMap::Reply& map() const { return m_map; }

    /// `selected` is sorted.
    void paint(QPainter& painter, const geo::Viewport& viewport, const std::vector<std::uint64_t>& selected);

    /// The nearest within reach of the pixel, with all that stand on the same spot, as the meters of a house do.
    [[nodiscard]] std::vector<const api::GetMap::Marker*> markersAt(const geo::Viewport& viewport, QPointF pixel) const;
    /// Null if there is none.
    [[nodiscard]] const api::GetMap::Cluster* clusterAt(const geo::Viewport& viewport, QPointF pixel) const;

private:
    struct Spot {
        const api::GetMap::Marker* marker = nullptr;
        QPointF projected;
        std::optional<QPointF> parent;
    };

    void paintLinks(QPainter& painter, const geo::Viewport& viewport) const;
    void paintNames(QPainter& painter, const geo::Viewport& viewport);

    api::GetMap::Reply m_map;
    std::vector<Spot> m_spots; ///< Those that are Down come last, and so lie on top.
    MapSprites m_sprites;
};

} // namespace meshdeck::ui
