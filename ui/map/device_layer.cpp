#include "ui/map/device_layer.h"

#include "models/base/eui64.h"
#include "ui/map/legend_colors.h"
#include "ui/widgets/theme.h"

#include <QPainter>

#include <ranges>

namespace meshdeck::ui {

void DeviceLayer::setMap(api::GetMap::Reply map)
{
    m_map = std::move(map);
    m_spots.clear();
    for (const api::GetMap::Marker& marker : m_map.markers()) {
        Spot& spot = m_spots.emplace_back(Spot{&marker, geo::project({marker.lat(), marker.lng()})});
        if (marker.has_parent_lat())
            spot.parent = geo::project({marker.parent_lat(), marker.parent_lng()});
    }
    std::ranges::stable_partition(m_spots, [](const Spot& spot) { return spot.marker->state() != api::Device::DOWN; });
}

void DeviceLayer::paint(QPainter& painter, const geo::Viewport& viewport, const std::vector<std::uint64_t>& selected)
{
    // Detail comes with the zoom in a town, and in the country as soon as there is room for it.
    const double pixelsEach =
        viewport.rect().width() * viewport.rect().height() / static_cast<double>(m_spots.size() + 1);
    const auto isClose = [&](double zoom, double pixels) {
        return m_map.clusters().empty() && pixelsEach >= (viewport.zoom() >= zoom ? pixels : 5 * pixels);
    };
    m_sprites.setLook(legendColors(m_map), painter.device()->devicePixelRatioF());
    const bool hasLinks = isClose(16.9, 450);
    if (hasLinks)
        paintLinks(painter, viewport);
    for (const api::GetMap::Cluster& cluster : m_map.clusters() | std::views::reverse)
        m_sprites.drawCluster(painter, viewport.pixelOf(geo::Position{cluster.lat(), cluster.lng()}), cluster);
    for (const Spot& spot : m_spots) {
        m_sprites.drawMarker(painter, viewport.pixelOf(spot.projected), *spot.marker, hasLinks,
                             std::ranges::binary_search(selected, spot.marker->eid()));
    }
    if (isClose(17.9, 3500))
        paintNames(painter, viewport);
}

void DeviceLayer::paintLinks(QPainter& painter, const geo::Viewport& viewport) const
{
    QList<QLineF> links;
    for (const Spot& spot : m_spots) {
        if (spot.parent)
            links.append({viewport.pixelOf(spot.projected), viewport.pixelOf(*spot.parent)});
    }
    // Where positions are wrong, links run all across the view. They would hide it and slow it, so they are cut short.
    constexpr double mostPixels = 80'000;
    const double longest = mostPixels / static_cast<double>(links.size() + 1);
    double total = 0;
    for (const QLineF& link : links)
        total += std::min(link.length(), viewport.rect().width());
    for (QLineF& link : links) {
        if (total > mostPixels && link.length() > longest)
            link.setLength(longest);
    }
    QColor color = colors().muted;
    color.setAlphaF(0.4F);
    painter.setPen(QPen(color, 0));
    painter.setRenderHint(QPainter::Antialiasing, total < mostPixels / 2);
    painter.drawLines(links);
    painter.setRenderHint(QPainter::Antialiasing);
}

/// A name is left out where it would cover a device or another name.
void DeviceLayer::paintNames(QPainter& painter, const geo::Viewport& viewport)
{
    std::vector<QRectF> taken;
    taken.reserve(2 * m_spots.size());
    for (const Spot& spot : m_spots)
        taken.emplace_back(viewport.pixelOf(spot.projected) - QPointF(5, 5), QSizeF(10, 10));
    for (const Spot& spot : m_spots | std::views::reverse) {
        const std::string& name = spot.marker->name();
        const QPixmap& plate = m_sprites.name(name.empty() ? Eui64{spot.marker->eid()}.toStdString() : name);
        const QSizeF size = plate.deviceIndependentSize();
        for (const QPointF offset : {QPointF(8, -7), QPointF(-8 - size.width(), -7), QPointF(-size.width() / 2, 8),
                                     QPointF(-size.width() / 2, -23)}) {
            const QRectF box(viewport.pixelOf(spot.projected) + offset, size);
            if (std::ranges::none_of(taken, [&box](const QRectF& other) { return other.intersects(box); })) {
                painter.drawPixmap(box.topLeft().toPoint(), plate);
                taken.push_back(box);
                break;
            }
        }
    }
}

std::vector<const api::GetMap::Marker*> DeviceLayer::markersAt(const geo::Viewport& viewport, QPointF pixel) const
{
    constexpr double reach = 10;
    const auto distanceOf = [&](const Spot& spot) { return QLineF(viewport.pixelOf(spot.projected), pixel).length(); };
    const auto nearest = std::ranges::min_element(m_spots, {}, distanceOf);
    if (nearest == m_spots.end() || distanceOf(*nearest) > reach)
        return {};
    std::vector<const api::GetMap::Marker*> markers;
    for (const Spot& spot : m_spots) {
        if (spot.marker->lat() == nearest->marker->lat() && spot.marker->lng() == nearest->marker->lng())
            markers.push_back(spot.marker);
    }
    return markers;
}

const api::GetMap::Cluster* DeviceLayer::clusterAt(const geo::Viewport& viewport, QPointF pixel) const
{
    for (const api::GetMap::Cluster& cluster : m_map.clusters()) {
        const QPointF centre = viewport.pixelOf(geo::Position{cluster.lat(), cluster.lng()});
        if (QLineF(centre, pixel).length() <= MapSprites::radiusOf(cluster))
            return &cluster;
    }
    return nullptr;
}

} // namespace meshdeck::ui
