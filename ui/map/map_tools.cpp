#include "ui/map/map_tools.h"

#include "models/geo/sphere.h"
#include "models/views/map_format.h"
#include "ui/map/map_margins.h"
#include "ui/map/map_selection.h"
#include "ui/map/map_view.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QKeyEvent>
#include <QPainter>

namespace meshdeck::ui {

using views::Sketch;

MapTools::MapTools(MapView& view, MapSelection& selection) : QObject(&view), m_view(view), m_selection(selection)
{
    view.installEventFilter(this);
    view.addOverlay([this](QPainter& painter) { paint(painter); });
    connect(&selection, &MapSelection::changed, this, [this] { m_view.setSelected(m_selection.eids()); });
}

void MapTools::setTool(Tool tool)
{
    m_tool = tool;
    m_sketch.reset();
    m_view.setCursor(tool ? Qt::CrossCursor : Qt::ArrowCursor);
    m_view.update();
    Q_EMIT toolChanged(tool);
}

bool MapTools::eventFilter(QObject* /*watched*/, QEvent* event)
{
    switch (event->type()) {
    case QEvent::MouseButtonPress: return press(*static_cast<QMouseEvent*>(event));
    case QEvent::MouseMove: return drag(*static_cast<QMouseEvent*>(event));
    case QEvent::MouseButtonRelease: return release(*static_cast<QMouseEvent*>(event));
    case QEvent::KeyPress: return type(*static_cast<QKeyEvent*>(event));
    default: return false;
    }
}

bool MapTools::press(const QMouseEvent& event)
{
    const auto markers = m_view.devices().markersAt(m_view.viewport(), event.position());
    const auto selected = std::ranges::find_if(markers, [this](const api::GetMap::Marker* marker) {
        return std::ranges::binary_search(m_selection.eids(), marker->eid());
    });
    if (event.button() == Qt::RightButton && !markers.empty() && selected == markers.end())
        pick(event.position(), false); // The menu is then about the device under the pointer.
    if (event.button() != Qt::LeftButton)
        return false;
    m_pressedAt = event.position();
    m_hasDragged = false;
    if (m_tool) {
        m_sketch.reset();
        addCorner(event.position());
        return true;
    }
    // Only a device that was selected before can be dragged, so that panning never moves one.
    if (selected != markers.end() && m_selection.eids().size() == 1) {
        const geo::Position position{(*selected)->lat(), (*selected)->lng()};
        m_held = {position, position};
    }
    return m_held.has_value();
}

bool MapTools::drag(const QMouseEvent& event)
{
    if (!m_pressedAt)
        return false;
    m_hasDragged |= (event.position() - *m_pressedAt).manhattanLength() >= QApplication::startDragDistance();
    if (m_sketch)
        addCorner(event.position());
    if (m_held && m_hasDragged)
        m_held->second = m_view.viewport().positionAt(event.position());
    m_view.update();
    return false;
}

bool MapTools::release(const QMouseEvent& event)
{
    if (event.button() != Qt::LeftButton || !m_pressedAt)
        return false;
    if (m_sketch && m_hasDragged)
        finishSketch();
    else if (m_held && m_hasDragged && m_selection.eids().size() == 1)
        Q_EMIT deviceDropped(m_selection.eids().front(), m_held->second);
    else if (!m_hasDragged)
        pick(event.position(), event.modifiers().testFlag(Qt::ControlModifier));
    m_pressedAt.reset();
    m_held.reset();
    m_sketch.reset();
    m_view.update();
    return false;
}

bool MapTools::type(const QKeyEvent& event)
{
    const bool isEnter = event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter;
    if (event.key() == Qt::Key_Escape) {
        if (!m_tool && !m_held)
            m_selection.clear();
        m_held.reset();
        m_pressedAt.reset();
        setTool({});
        return true;
    }
    if (event.key() != Qt::Key_N && event.key() != Qt::Key_Space && !isEnter)
        return false;
    m_view.pointWithKeyboard();
    if (event.key() == Qt::Key_N) {
        pickNext(event.modifiers().testFlag(Qt::ShiftModifier));
    } else if (!m_tool) {
        pick(m_view.pointer(), event.modifiers().testFlag(Qt::ControlModifier));
    } else {
        const bool isLast = m_sketch && (isEnter || m_tool != Sketch::Kind::Lasso);
        addCorner(m_view.pointer());
        if (isLast)
            finishSketch();
    }
    return true;
}

void MapTools::pick(QPointF pixel, bool toggles)
{
    std::vector<std::uint64_t> eids;
    for (const api::GetMap::Marker* marker : m_view.devices().markersAt(m_view.viewport(), pixel))
        eids.push_back(marker->eid());
    const api::GetMap::Cluster* cluster = m_view.devices().clusterAt(m_view.viewport(), pixel);
    if (eids.empty() && cluster)
        m_view.zoomBy(2, m_view.viewport().pixelOf(geo::Position{cluster->lat(), cluster->lng()}));
    else if (toggles)
        m_selection.toggle(eids);
    else
        m_selection.select(eids);
}

/// Goes through the devices in view as one reads: from the top to the bottom.
void MapTools::pickNext(bool isBackwards)
{
    std::vector<std::pair<double, std::uint64_t>> inView;
    for (const api::GetMap::Marker& marker : m_view.devices().map().markers()) {
        const QPointF pixel = m_view.viewport().pixelOf(geo::Position{marker.lat(), marker.lng()});
        if (m_view.viewport().rect().contains(pixel))
            inView.emplace_back(pixel.y(), marker.eid());
    }
    if (inView.empty())
        return;
    std::ranges::sort(inView);
    if (isBackwards)
        std::ranges::reverse(inView);
    const auto current = std::ranges::find_if(
        inView, [this](const auto& entry) { return m_selection.eids() == std::vector{entry.second}; });
    const bool startsAnew = current == inView.end() || current + 1 == inView.end();
    m_selection.select(std::vector{startsAnew ? inView.front().second : (current + 1)->second});
}

void MapTools::addCorner(QPointF pixel)
{
    if (!m_sketch)
        m_sketch = Sketch{m_tool.value_or(Sketch::Kind::Box)};
    if (m_sketch->kind != Sketch::Kind::Lasso && m_sketch->points.size() > 1)
        m_sketch->points.pop_back();
    m_sketch->points.push_back(m_view.viewport().positionAt(pixel));
}

void MapTools::finishSketch()
{
    // With two corners a filter would take a lasso for a box.
    if (m_sketch && (m_sketch->kind != Sketch::Kind::Lasso || m_sketch->points.size() > 2)) {
        m_sketch->simplify();
        m_selection.select(*m_sketch);
    }
    setTool({});
}

std::optional<Sketch> MapTools::sketchSoFar() const
{
    std::optional<Sketch> sketch = m_sketch;
    if (sketch && !m_pressedAt)
        sketch->points.push_back(m_view.viewport().positionAt(m_view.pointer()));
    return sketch ? sketch : m_selection.sketch();
}

void MapTools::paint(QPainter& painter) const
{
    const geo::Viewport& viewport = m_view.viewport();
    QColor fill = colors().accent;
    fill.setAlphaF(0.08F);
    painter.setPen(QPen(colors().accent, 1.5));
    painter.setBrush(fill);
    if (const std::optional<Sketch> sketch = sketchSoFar()) {
        painter.drawPolygon(viewport.pixelsOf(sketch->ring()), Qt::WindingFill);
        if (sketch->kind == Sketch::Kind::Radius)
            paintCallout(painter, viewport.pixelOf(sketch->points.back()),
                         views::distanceText(sketch->radiusInMetres()), colors().accent);
    }
    if (m_held && m_hasDragged) {
        const QPointF held = viewport.pixelOf(m_held->second);
        painter.setPen(QPen(colors().accent, 1.5));
        painter.drawLine(viewport.pixelOf(m_held->first), held);
        painter.drawEllipse(held, 7, 7);
        paintCallout(painter, held - QPointF(0, space::m),
                     views::distanceText(geo::metresBetween(m_held->first, m_held->second)), colors().accent);
    }
}

} // namespace meshdeck::ui
