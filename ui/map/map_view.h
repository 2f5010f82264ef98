#pragma once

#include "ui/basemap/map_sources.h"
#include "ui/map/device_layer.h"
#include "ui/tiles/tile_cache.h"

#include "ui/widgets/theme.h"
#include <QMenu>
#include <QVariantAnimation>
#include <QWidget>

namespace meshdeck::ui {

/// Draws the map, and pans and zooms it: by drag and wheel, or by the arrow keys, + and -.
class MapView : public QWidget {
    Q_OBJECT

public:
    explicit MapView(const MapSources& sources);

    [[nodiscard]] const geo::Viewport& viewport() const { return m_viewport; }
    /// Where the viewport comes to rest, while it is zooming.
    [[nodiscard]] geo::Viewport destination() const;
    void centreOn(geo::Position position, double zoom);
    void fit(const geo::Bounds& bounds, double margin = space::xl);
    /// It glides to the whole zoom that is so many steps away.
    void zoomBy(int steps, QPointF anchor);

    [[nodiscard]] const DeviceLayer& devices() const { return m_devices; }
    void setMap(const api::GetMap::Reply& map);
    /// Sorted.
    void setSelected(std::vector<std::uint64_t> eids);
    /// For a right click and the menu key. Their shortcuts work while it has the focus.
    void setMenu(const QList<QAction*>& actions);
    /// It is drawn over the devices.
    void addOverlay(std::function<void(QPainter&)> paint) { m_overlays.push_back(std::move(paint)); }

    /// The mouse pointer, or the crosshair in the middle if the keyboard was used last.
    [[nodiscard]] QPointF pointer() const;
    void pointWithKeyboard();
    [[nodiscard]] const tiles::TileCache& baseMap() const { return m_base; }
    /// Whether the last frame had every tile.
    [[nodiscard]] bool isComplete() const { return m_isComplete; }

Q_SIGNALS:
    void moved();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void noteMove();
    /// Opens the sources anew where they, the theme or the screen have changed.
    void renewTiles();
    [[nodiscard]] QString describe(QPointF pixel) const;

    const MapSources& m_sources;
    geo::Viewport m_viewport;
    DeviceLayer m_devices;
    std::vector<std::uint64_t> m_selected;
    std::vector<std::function<void(QPainter&)>> m_overlays;
    QMenu m_menu{this};
    tiles::TileCache m_base;
    tiles::TileCache m_layers;
    std::optional<MapSources::Look> m_baseLook; ///< Empty while its source is out of date.
    std::optional<MapSources::Look> m_layerLook;
    bool m_isComplete = false;

    QVariantAnimation m_zooming;
    QPointF m_zoomAnchor;
    int m_wheelAngle = 0;
    std::optional<QPointF> m_dragFrom;
    std::optional<QPointF> m_mouse; ///< Where it was last, also while a menu is open.
    bool m_showsCrosshair = false;
};

} // namespace meshdeck::ui
