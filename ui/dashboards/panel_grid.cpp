#include "ui/dashboards/panel_grid.h"

#include "models/dashboards/layout.h"

#include <QPainter>

namespace meshdeck::ui {
namespace {

constexpr int panelGap = space::s;
constexpr int leastRowHeight = 54;
constexpr int mostRowHeight = 90;

} // namespace

PanelGrid::PanelGrid(api::Client& client, Navigator& navigator)
    : m_context{client, navigator, *new SharedTime(client, this)}
{
    setObjectName("panelGrid");
}

int PanelGrid::indexOf(const PanelView* view) const
{
    return static_cast<int>(std::ranges::find(m_views, view) - m_views.begin());
}

PanelView* PanelGrid::makeView(const api::Panel& panel)
{
    auto* view = new PanelView(panel, m_context);
    view->setParent(this);
    view->setEditable(!m_isOnWall);
    connect(view, &PanelView::dragged, this, [this, view] { follow(view); });
    connect(view, &PanelView::dropped, this, &PanelGrid::drop);
    connect(view, &PanelView::nudged, this,
            [this, view](QPoint by, QSize growth) { nudge(indexOf(view), by, growth); });
    connect(view, &PanelView::editWanted, this, [this, view] { Q_EMIT editWanted(indexOf(view)); });
    connect(view, &PanelView::removalWanted, this, [this, view] { Q_EMIT removalWanted(indexOf(view)); });
    return view;
}

void PanelGrid::setDashboard(const api::Dashboard& dashboard)
{
    if (m_dragged)
        return;
    m_dashboard = dashboard;
    std::vector<PanelView*> earlier = std::exchange(m_views, {});
    for (const api::Panel& panel : dashboard.panels()) {
        const auto same = std::ranges::find_if(earlier, [&](const PanelView* view) { return view->shows(panel); });
        m_views.push_back(same == earlier.end() ? makeView(panel) : *same);
        std::erase(earlier, m_views.back());
    }
    for (PanelView* gone : earlier) {
        gone->disconnect(this);
        gone->hide();
        gone->deleteLater();
    }
    placeViews();
}

void PanelGrid::setOnWall(bool isOnWall)
{
    m_isOnWall = isOnWall;
    for (PanelView* view : m_views)
        view->setEditable(!isOnWall);
    placeViews();
}

QRect PanelGrid::pixelsOf(const QRect& cells) const
{
    const auto corner = [this](int column, int row) {
        return QPoint(qRound(column * m_cell.width()), qRound(row * m_cell.height()));
    };
    return {corner(cells.x(), cells.y()),
            corner(cells.right() + 1, cells.bottom() + 1) - QPoint(panelGap + 1, panelGap + 1)};
}

void PanelGrid::placeViews()
{
    const int rows = std::max(dashboards::rowCount(m_dashboard), 1);
    if (!m_dragged) { // The cells stand still under a panel that is dragged.
        setMinimumHeight(m_isOnWall ? 0 : rows * leastRowHeight - panelGap);
        const double rowHeight = static_cast<double>(height() + panelGap) / rows;
        m_cell = {static_cast<double>(width() + panelGap) / dashboards::gridColumns,
                  m_isOnWall ? rowHeight : std::min<double>(rowHeight, mostRowHeight)};
    }
    for (int index = 0; PanelView * view : m_views) {
        const QRect place = pixelsOf(dashboards::cellsOf(m_dashboard.panels(index++)));
        if (view != m_dragged)
            view->setGeometry(place);
        view->show();
    }
    update();
}

void PanelGrid::resizeEvent(QResizeEvent* /*event*/)
{
    placeViews();
}

/// It shows where the dragged panel would land.
void PanelGrid::paintEvent(QPaintEvent* /*event*/)
{
    if (!m_dragged)
        return;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colors().accent, 1, Qt::DashLine));
    painter.setBrush(colors().selection);
    painter.drawRoundedRect(pixelsOf(dashboards::cellsOf(m_dashboard.panels(indexOf(m_dragged)))), 8, 8);
}

void PanelGrid::follow(PanelView* view)
{
    if (!m_dragged)
        m_beforeDrag = m_dashboard;
    m_dragged = view;
    m_dashboard = m_beforeDrag;
    const QRect cells(qRound(view->x() / m_cell.width()), qRound(view->y() / m_cell.height()),
                      std::max(qRound((view->width() + panelGap) / m_cell.width()), 1),
                      std::max(qRound((view->height() + panelGap) / m_cell.height()), 1));
    dashboards::setCells(*m_dashboard.mutable_panels(indexOf(view)), cells);
    dashboards::arrange(m_dashboard, indexOf(view));
    placeViews();
}

void PanelGrid::drop()
{
    const bool hasChanged = m_dragged && m_dashboard.SerializeAsString() != m_beforeDrag.SerializeAsString();
    m_dragged = nullptr;
    placeViews();
    if (hasChanged)
        Q_EMIT rearranged();
}

/// A panel falls upwards, so it is pushed up or down until that makes a difference.
void PanelGrid::nudge(int index, QPoint by, QSize growth)
{
    const api::Dashboard before = m_dashboard;
    const QRect cells = dashboards::cellsOf(before.panels(index));
    for (int steps = 1; steps <= (by.y() == 0 ? 1 : dashboards::rowCount(before)); ++steps) {
        m_dashboard = before;
        dashboards::setCells(*m_dashboard.mutable_panels(index), {cells.topLeft() + steps * by, cells.size() + growth});
        dashboards::arrange(m_dashboard, index);
        if (dashboards::cellsOf(m_dashboard.panels(index)) != cells) {
            placeViews();
            Q_EMIT rearranged();
            return;
        }
    }
    m_dashboard = before;
}

} // namespace meshdeck::ui
