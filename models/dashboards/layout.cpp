#include "models/dashboards/layout.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <span>

namespace meshdeck::dashboards {
namespace {

bool meetsAny(const QRect& cells, const std::vector<QRect>& taken)
{
    return std::ranges::any_of(taken, [&](const QRect& other) { return other.intersects(cells); });
}

} // namespace

QRect cellsOf(const api::Panel& panel)
{
    const auto bounded = [](std::uint32_t number) { return static_cast<int>(std::min(number, 1000U)); };
    return {bounded(panel.column()), bounded(panel.row()), bounded(panel.width()), bounded(panel.height())};
}

void setCells(api::Panel& panel, const QRect& cells)
{
    const bool isFigure = panel.kind() == api::Panel::FIGURE;
    const QSize usual = isFigure ? QSize(3, 2) : QSize(6, 4);
    const int width = std::clamp(cells.width() > 0 ? cells.width() : usual.width(), isFigure ? 2 : 3, gridColumns);
    const int height = std::clamp(cells.height() > 0 ? cells.height() : usual.height(), isFigure ? 2 : 3, 16);
    panel.set_width(static_cast<std::uint32_t>(width));
    panel.set_height(static_cast<std::uint32_t>(height));
    panel.set_column(static_cast<std::uint32_t>(std::clamp(cells.x(), 0, gridColumns - width)));
    panel.set_row(static_cast<std::uint32_t>(std::max(cells.y(), 0)));
}

int rowCount(const api::Dashboard& dashboard)
{
    int rows = 0;
    for (const api::Panel& panel : dashboard.panels())
        rows = std::max(rows, cellsOf(panel).bottom() + 1);
    return rows;
}

void arrange(api::Dashboard& dashboard, int held)
{
    for (api::Panel& panel : *dashboard.mutable_panels())
        setCells(panel, cellsOf(panel));
    std::vector<int> order(static_cast<std::size_t>(dashboard.panels_size()));
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {},
                             [&](int index) { return std::pair(dashboard.panels(index).row(), index != held); });

    // Each falls upwards until it meets one that was placed before it.
    std::array<int, gridColumns> filledTo{};
    for (const int index : order) {
        QRect cells = cellsOf(dashboard.panels(index));
        const auto own =
            std::span(filledTo).subspan(static_cast<std::size_t>(cells.x()), static_cast<std::size_t>(cells.width()));
        cells.moveTop(std::ranges::max(own));
        std::ranges::fill(own, cells.bottom() + 1);
        setCells(*dashboard.mutable_panels(index), cells);
    }
}

void addPanel(api::Dashboard& dashboard, api::Panel panel)
{
    std::vector<QRect> taken;
    for (const api::Panel& other : dashboard.panels())
        taken.push_back(cellsOf(other));
    setCells(panel, {QPoint(), cellsOf(panel).size()});
    QRect cells = cellsOf(panel);
    while (meetsAny(cells, taken))
        cells.moveTo(cells.right() + 1 < gridColumns ? cells.topLeft() + QPoint(1, 0) : QPoint(0, cells.y() + 1));
    setCells(panel, cells);
    *dashboard.add_panels() = std::move(panel);
}

} // namespace meshdeck::dashboards
