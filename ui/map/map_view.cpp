#include "ui/map/map_view.h"

#include "models/views/display.h"
#include "models/views/map_format.h"
#include "ui/map/map_margins.h"
#include "ui/widgets/theme.h"

#include <QKeyEvent>
#include <QPainter>
#include <QToolTip>

#include <cmath>

namespace meshdeck::ui {

MapView::MapView(const MapSources& sources) : m_sources(sources)
{
    setObjectName("mapView");
    setAccessibleName(tr("Map"));
    setAccessibleDescription(tr("The arrow keys pan, + and - zoom, and Space selects at the crosshair."));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    m_zooming.setDuration(160);
    m_zooming.setEasingCurve(QEasingCurve::OutQuad);
    connect(&m_zooming, &QVariantAnimation::valueChanged, this, [this](const QVariant& zoom) {
        if (m_zooming.state() == QAbstractAnimation::Running)
            m_viewport.zoomTo(zoom.toDouble(), m_zoomAnchor);
        update();
    });
    connect(&sources, &MapSources::baseMapChanged, this, [this] {
        m_baseLook.reset();
        update();
    });
    connect(&sources, &MapSources::layersChanged, this, [this] {
        m_layerLook.reset();
        update();
    });
    for (const tiles::TileCache* cache : {&m_base, &m_layers}) {
        connect(cache, &tiles::TileCache::tileLoaded, this, qOverload<>(&QWidget::update));
        connect(cache, &tiles::TileCache::statusChanged, this, qOverload<>(&QWidget::update), Qt::QueuedConnection);
    }
}

geo::Viewport MapView::destination() const
{
    geo::Viewport atRest = m_viewport;
    if (m_zooming.state() == QAbstractAnimation::Running)
        atRest.zoomTo(m_zooming.endValue().toDouble(), m_zoomAnchor);
    return atRest;
}

void MapView::centreOn(geo::Position position, double zoom)
{
    m_zooming.stop();
    m_viewport = {position, zoom, size()};
    noteMove();
}

void MapView::fit(const geo::Bounds& bounds, double margin)
{
    geo::Viewport fitted = m_viewport;
    fitted.fit(bounds, margin, 18);
    centreOn(fitted.centre(), std::floor(fitted.zoom())); // Tiles are sharp at a whole zoom.
}

void MapView::zoomBy(int steps, QPointF anchor)
{
    const double zoom = std::round(destination().zoom()) + steps;
    m_zooming.stop();
    m_zoomAnchor = anchor;
    m_zooming.setStartValue(m_viewport.zoom());
    m_zooming.setEndValue(std::clamp<double>(zoom, m_viewport.leastZoom(), geo::maxZoom));
    m_zooming.start();
    noteMove();
}

void MapView::noteMove()
{
    update();
    Q_EMIT moved();
}

void MapView::setMap(const api::GetMap::Reply& map)
{
    m_devices.setMap(map);
    update();
}

void MapView::setSelected(std::vector<std::uint64_t> eids)
{
    m_selected = std::move(eids);
    update();
}

void MapView::setMenu(const QList<QAction*>& actions)
{
    addActions(actions);
    m_menu.addActions(actions);
}

QPointF MapView::pointer() const
{
    return m_mouse && !m_showsCrosshair ? *m_mouse : m_viewport.rect().center();
}

void MapView::pointWithKeyboard()
{
    m_showsCrosshair = true;
    update();
}

void MapView::renewTiles()
{
    const MapSources::Look look{isDarkTheme(), devicePixelRatioF()};
    if (m_baseLook != look)
        m_base.setSource(m_sources.baseTiles(look));
    if (m_layerLook != look)
        m_layers.setSource(m_sources.layerTiles(look));
    m_baseLook = look;
    m_layerLook = look;
}

void MapView::paintEvent(QPaintEvent* /*event*/)
{
    renewTiles();
    const bool hasBase = m_base.request(destination());
    const bool hasLayers = m_layers.request(destination());
    m_isComplete = hasBase && hasLayers;

    QPainter painter(this);
    painter.fillRect(rect(), colors().surface);
    paintGraticule(painter, m_viewport);
    // Smoothing takes most of a frame's time, and nobody sees it while the map zooms.
    painter.setRenderHint(QPainter::SmoothPixmapTransform, m_zooming.state() != QAbstractAnimation::Running);
    m_base.paint(painter, m_viewport);
    m_layers.paint(painter, m_viewport);
    painter.setRenderHint(QPainter::SmoothPixmapTransform, false);
    painter.setRenderHint(QPainter::Antialiasing);
    m_devices.paint(painter, m_viewport, m_selected);
    for (const auto& paint : m_overlays)
        paint(painter);
    if (m_showsCrosshair && hasFocus())
        paintCrosshair(painter, pointer());
    const QString attribution = m_sources.layerNote() + ' ' + m_base.tileSet().value_or(tiles::TileSet()).attribution;
    paintFooter(painter, m_viewport, m_viewport.positionAt(pointer()), attribution.trimmed());
}

QString MapView::describe(QPointF pixel) const
{
    const std::vector<const api::GetMap::Marker*> markers = m_devices.markersAt(m_viewport, pixel);
    if (markers.size() > 1)
        return tr("%Ln device(s)", nullptr, static_cast<int>(markers.size()));
    if (!markers.empty())
        return views::describe(*markers.front(), m_devices.map());
    const api::GetMap::Cluster* cluster = m_devices.clusterAt(m_viewport, pixel);
    return cluster ? views::describe(*cluster, m_devices.map()) : QString();
}

bool MapView::event(QEvent* event)
{
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const QString text = describe(help->pos());
        QToolTip::showText(help->globalPos(), text.isEmpty() ? text : views::plainTooltip(text), this);
        return true;
    }
    if (event->type() == QEvent::FocusIn) {
        const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
        m_showsCrosshair |= reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason;
    }
    return QWidget::event(event);
}

void MapView::resizeEvent(QResizeEvent* /*event*/)
{
    m_viewport.resize(size());
    noteMove();
}

void MapView::mousePressEvent(QMouseEvent* event)
{
    m_mouse = event->position();
    m_showsCrosshair = false;
    if (event->button() != Qt::RightButton)
        m_dragFrom = event->position();
}

void MapView::mouseMoveEvent(QMouseEvent* event)
{
    m_mouse = event->position();
    m_showsCrosshair = false;
    if (!m_dragFrom) {
        update();
        return;
    }
    m_viewport.panBy(event->position() - *m_dragFrom);
    m_dragFrom = event->position();
    noteMove();
}

void MapView::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    m_dragFrom.reset();
}

void MapView::mouseDoubleClickEvent(QMouseEvent* event)
{
    zoomBy(1, event->position());
}

void MapView::wheelEvent(QWheelEvent* event)
{
    m_wheelAngle += event->angleDelta().y(); // A touchpad gives it in small parts.
    const int steps = m_wheelAngle / QWheelEvent::DefaultDeltasPerStep;
    m_wheelAngle %= QWheelEvent::DefaultDeltasPerStep;
    if (steps != 0)
        zoomBy(steps, event->position());
}

void MapView::contextMenuEvent(QContextMenuEvent* event)
{
    if (event->reason() == QContextMenuEvent::Keyboard)
        pointWithKeyboard();
    m_menu.popup(mapToGlobal(pointer().toPoint()));
}

void MapView::keyPressEvent(QKeyEvent* event)
{
    static const std::map<int, QPointF> directions{
        {Qt::Key_Left, {1, 0}}, {Qt::Key_Right, {-1, 0}}, {Qt::Key_Up, {0, 1}}, {Qt::Key_Down, {0, -1}}};
    if (const auto direction = directions.find(event->key()); direction != directions.end()) {
        m_viewport.panBy(direction->second * (event->modifiers().testFlag(Qt::ShiftModifier) ? 5 : 50));
        noteMove();
    } else if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Equal || event->key() == Qt::Key_Minus) {
        zoomBy(event->key() == Qt::Key_Minus ? -1 : 1, m_viewport.rect().center());
    } else {
        QWidget::keyPressEvent(event);
        return;
    }
    pointWithKeyboard();
}

} // namespace meshdeck::ui
