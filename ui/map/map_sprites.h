#pragma once

#include "models/api/map.pb.h"

#include <QCache>
#include <QPixmap>

namespace meshdeck::ui {

/// Draws the map's symbols. Each is rendered once and then copied, since a frame has thousands.
class MapSprites {
public:
    /// It forgets the symbols if these have changed.
    void setLook(const std::vector<QColor>& legend, double pixelRatio);

    /// The shape tells the state, and the colour the class.
    void drawMarker(QPainter& painter, QPointF at, const api::GetMap::Marker& marker, bool isLarge, bool isSelected);
    /// A ring that is divided by class, around the count. It has a diamond if a tenth of the devices are Down.
    void drawCluster(QPainter& painter, QPointF at, const api::GetMap::Cluster& cluster);
    /// A name on a plate of the map's ground colour. It is good until the next call.
    [[nodiscard]] const QPixmap& name(const std::string& text);

    [[nodiscard]] static int radiusOf(const api::GetMap::Cluster& cluster);

private:
    /// `paint` draws around the origin. The result is good until the next call.
    template <typename Paint>
    const QPixmap& sprite(const QByteArray& key, QSize size, const Paint& paint);
    void drawRing(QPainter& painter, int radius, const QByteArray& arcs, bool isTroubled) const;

    std::vector<QColor> m_legend;
    double m_pixelRatio = 0;
    bool m_isDark = false;
    QCache<QByteArray, QPixmap> m_sprites{3000};
};

} // namespace meshdeck::ui
