#include "ui/mesh/mesh_view.h"

#include "models/base/signal_level.h"
#include "models/views/display.h"
#include "ui/widgets/icons.h"

#include <QMouseEvent>
#include <QPainter>

namespace meshdeck::ui {

MeshView::MeshView()
{
    setObjectName("meshView");
    setAccessibleName(tr("Routing tree"));
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void MeshView::setMesh(const api::GetMesh::Reply& mesh)
{
    m_mesh = mesh;
    m_pointed = m_pointed < mesh.nodes_size() ? m_pointed : -1;
    const auto found = std::ranges::find(m_mesh.nodes(), m_selectedEid.toStdString(), &api::GetMesh::Node::eid);
    m_selected = found == m_mesh.nodes().end() ? -1 : static_cast<int>(found - m_mesh.nodes().begin());
    search(m_search);
    arrange();
}

void MeshView::arrange()
{
    m_layout = views::MeshLayout::tree(m_mesh, m_collapsed);
    update();
    Q_EMIT selectionChanged();
}

void MeshView::setByQuality(bool byQuality)
{
    m_byQuality = byQuality;
    update();
}

int MeshView::search(const QString& text)
{
    m_search = text.trimmed();
    m_matches.clear();
    for (int node = 0; node < m_mesh.nodes_size() && !m_search.isEmpty(); ++node) {
        if (toText(m_mesh.nodes(node).eid() + '\n' + m_mesh.nodes(node).name()).contains(m_search, Qt::CaseInsensitive))
            m_matches.push_back(node);
    }
    update();
    return static_cast<int>(m_matches.size());
}

void MeshView::selectNextMatch()
{
    if (const auto next = std::ranges::upper_bound(m_matches, m_selected); !m_matches.empty())
        selectNode(next == m_matches.end() ? m_matches.front() : *next);
}

void MeshView::select(const QString& eid)
{
    m_selectedEid = eid;
    setMesh(api::GetMesh::Reply(m_mesh));
}

void MeshView::selectNode(int node)
{
    m_selected = node;
    m_selectedEid = node < 0 ? QString() : toText(m_mesh.nodes(node).eid());
    for (int above = node; above >= 0 && m_mesh.nodes(above).has_parent();) {
        above = static_cast<int>(m_mesh.nodes(above).parent());
        m_collapsed.remove(toText(m_mesh.nodes(above).eid()));
    }
    arrange();
    if (node >= 0 && spot(node).isShown && !QRectF(rect()).contains(pointOf(node)))
        m_pan = -spot(node).at * scale();
}

void MeshView::toggleSelected()
{
    if (m_selected >= 0 && !m_collapsed.remove(m_selectedEid) && spot(m_selected).descendants > 0)
        m_collapsed.insert(m_selectedEid);
    arrange();
}

double MeshView::scale() const
{
    return m_zoom * (std::min(width(), height()) / 2.0 - space::m);
}

QPointF MeshView::origin() const
{
    return QRectF(rect()).center() + m_pan;
}

QPointF MeshView::pointOf(int node) const
{
    return origin() + spot(node).at * scale();
}

void MeshView::zoomBy(double factor, std::optional<QPointF> around)
{
    const QPointF fixed = around.value_or(QRectF(rect()).center());
    const double before = std::exchange(m_zoom, std::clamp(m_zoom * factor, 0.5, 400.0));
    m_pan += (origin() - fixed) * (m_zoom / before - 1);
    update();
}

void MeshView::fit()
{
    m_zoom = 1;
    m_pan = {};
    update();
}

int MeshView::nodeAt(QPointF point) const
{
    std::pair<double, int> nearest{12, -1};
    for (int node = 0; node < m_mesh.nodes_size(); ++node) {
        if (spot(node).isShown)
            nearest = std::min(nearest, {(pointOf(node) - point).manhattanLength(), node});
    }
    return nearest.second;
}

/// Link quality borrows the states' marks: good, fair, weak and unknown.
api::Device::State MeshView::lookOf(int node) const
{
    const api::GetMesh::Node& own = m_mesh.nodes(node);
    if (!m_byQuality)
        return own.state();
    if (!own.has_rssi() || own.state() == api::Device::DOWN)
        return api::Device::UNHEARD;
    return own.rssi() < weakSignal ? api::Device::DOWN
                                   : (own.rssi() < fairSignal ? api::Device::REGISTERING : api::Device::UP);
}

std::optional<QLineF> MeshView::linkOf(int node) const
{
    const int parent = m_mesh.nodes(node).has_parent() ? static_cast<int>(m_mesh.nodes(node).parent()) : -1;
    if (!spot(node).isShown || (parent >= 0 && !spot(parent).isShown))
        return std::nullopt;
    return QLineF(pointOf(node), parent < 0 ? origin() : pointOf(parent));
}

void MeshView::paintLinks(QPainter& painter) const
{
    painter.setPen(QPen(colors().hover, 0));
    painter.setBrush(Qt::NoBrush);
    for (int ring = 1; ring <= m_layout.rings && m_layout.rings <= 24 && m_zoom < 8; ++ring)
        painter.drawEllipse(origin(), scale() * (ring + 1) / (m_layout.rings + 1),
                            scale() * (ring + 1) / (m_layout.rings + 1));

    // In batches of one colour, with Qt's fast one-pixel pen.
    std::array<QList<QLineF>, api::Device::State_ARRAYSIZE> links;
    for (int node = 0; node < m_mesh.nodes_size(); ++node) {
        if (const auto link = linkOf(node);
            link && QRectF(link->p1(), link->p2()).normalized().adjusted(-1, -1, 1, 1).intersects(rect()))
            links[static_cast<std::size_t>(lookOf(node)) % links.size()] << *link;
    }
    for (const auto look : {api::Device::UP, api::Device::UNHEARD, api::Device::REGISTERING, api::Device::DOWN}) {
        QColor color = stateColor(look);
        color.setAlpha(150);
        painter.setPen(QPen(look == api::Device::UP ? colors().outline : color, 0));
        painter.drawLines(links[look]);
    }
    painter.setPen(QPen(colors().accent, 2));
    for (int node = m_selected; node >= 0;
         node = m_mesh.nodes(node).has_parent() ? static_cast<int>(m_mesh.nodes(node).parent()) : -1) {
        if (const auto link = linkOf(node))
            painter.drawLine(*link);
    }
}

void MeshView::paintName(QPainter& painter, int node) const
{
    const api::GetMesh::Node& own = m_mesh.nodes(node);
    const QString name = views::shown(own.name().empty() ? own.eid() : own.name());
    QRectF box(pointOf(node) + QPointF(10, -10), QSizeF(fontMetrics().horizontalAdvance(name) + space::s, 20));
    box.moveLeft(box.right() > width() ? pointOf(node).x() - 10 - box.width() : box.left());
    painter.setPen(colors().outline);
    painter.setBrush(colors().surface);
    painter.drawRoundedRect(box, 4, 4);
    painter.setPen(colors().text);
    painter.drawText(box, Qt::AlignCenter, name);
}

void MeshView::paintNodes(QPainter& painter) const
{
    const int leafSize = std::clamp(static_cast<int>(scale() * 0.9 / std::sqrt(m_mesh.nodes_size() + 1.0)), 7, 20);
    // A relay grows with the share of the PAN that is behind it.
    const auto sizeOf = [&](int node) {
        const double share = static_cast<double>(spot(node).descendants) / m_mesh.nodes_size();
        return leafSize + 2 * static_cast<int>(12 * std::sqrt(share));
    };
    const QRectF inView = QRectF(rect()).adjusted(-leafSize, -leafSize, leafSize, leafSize);
    std::vector<int> drawn;
    for (const auto look :
         {api::Device::UP, api::Device::UNHEARD, api::Device::REGISTERING, api::Device::DOWN}) { // Trouble on top.
        std::map<int, QPixmap> marks;                                                            // By size.
        for (int node = 0; node < m_mesh.nodes_size(); ++node) {
            if (lookOf(node) != look || !spot(node).isShown || !inView.contains(pointOf(node)))
                continue;
            const int size = sizeOf(node);
            const auto [mark, isNew] = marks.try_emplace(size);
            if (isNew)
                mark->second = stateIcon(look).pixmap({size, size}, devicePixelRatioF());
            painter.drawPixmap(pointOf(node) - QPointF(size, size) / 2, mark->second);
            drawn.push_back(node);
        }
    }
    painter.setBrush(Qt::NoBrush);
    for (const int node : drawn) {
        const bool isMarked = node == m_selected || std::ranges::binary_search(m_matches, node);
        const QPointF at = pointOf(node);
        const int size = sizeOf(node);
        if (isMarked || spot(node).isCollapsed) {
            painter.setPen(isMarked ? QPen(colors().accent, 2) : QPen(colors().muted));
            painter.drawEllipse(at, size / 2.0 + 2, size / 2.0 + 2);
        }
        if (spot(node).isCollapsed || drawn.size() <= 60) {
            painter.setPen(colors().muted);
            painter.drawText(at + QPointF(size / 2.0 + 4, 4),
                             spot(node).isCollapsed
                                 ? '+' + formatCount(spot(node).descendants)
                                 : views::shown(m_mesh.nodes(node).name().empty() ? m_mesh.nodes(node).eid()
                                                                                  : m_mesh.nodes(node).name()));
        }
    }
}

void MeshView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    paintLinks(painter);
    paintNodes(painter);
    painter.setPen(QPen(colors().surface, 2));
    painter.setBrush(colors().text);
    painter.drawRoundedRect(QRectF(origin() - QPointF(7, 7), QSizeF(14, 14)), 3, 3);
    for (const int node : {m_selected, m_pointed}) {
        if (node >= 0 && spot(node).isShown)
            paintName(painter, node);
    }
}

void MeshView::mousePressEvent(QMouseEvent* event)
{
    m_dragFrom = event->position();
    if (const int node = nodeAt(event->position()); node >= 0)
        selectNode(node);
}

void MeshView::mouseMoveEvent(QMouseEvent* event)
{
    if (event->buttons().testFlag(Qt::LeftButton)) {
        m_pan += event->position() - m_dragFrom;
        m_dragFrom = event->position();
        update();
    } else if (const int node = nodeAt(event->position()); node != m_pointed) {
        m_pointed = node;
        update();
    }
}

void MeshView::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (nodeAt(event->position()) >= 0)
        toggleSelected();
    else
        fit();
}

void MeshView::wheelEvent(QWheelEvent* event)
{
    zoomBy(std::pow(1.002, event->angleDelta().y()), event->position());
}

void MeshView::keyPressEvent(QKeyEvent* event)
{
    const int size = m_mesh.nodes_size();
    switch (size == 0 ? 0 : event->key()) {
    case Qt::Key_Plus:
    case Qt::Key_Equal: zoomBy(1.4); break;
    case Qt::Key_Minus: zoomBy(1 / 1.4); break;
    case Qt::Key_0: fit(); break;
    case Qt::Key_Space: toggleSelected(); break;
    case Qt::Key_Escape: selectNode(-1); break;
    case Qt::Key_Down:
    case Qt::Key_Right: // Each node is followed by its subtree, which Right passes over.
        selectNode(
            (m_selected + 1 +
             (event->key() == Qt::Key_Right && m_selected >= 0 ? static_cast<int>(spot(m_selected).descendants) : 0)) %
            size);
        break;
    case Qt::Key_Left: selectNode((std::max(m_selected, 0) + size - 1) % size); break;
    case Qt::Key_Up:
        selectNode(m_selected >= 0 && m_mesh.nodes(m_selected).has_parent()
                       ? static_cast<int>(m_mesh.nodes(m_selected).parent())
                       : m_selected);
        break;
    default: QWidget::keyPressEvent(event);
    }
}

} // namespace meshdeck::ui
