#pragma once

#include "models/api/dashboards.pb.h"

#include <QRect>

/// Where the panels of a dashboard stand.
namespace meshdeck::dashboards {

constexpr int gridColumns = 12;

/// In cells of the grid.
[[nodiscard]] QRect cellsOf(const api::Panel& panel);
/// The nearest place that the grid and the limits on a panel's size allow.
void setCells(api::Panel& panel, const QRect& cells);
[[nodiscard]] int rowCount(const api::Dashboard& dashboard);

/// Moves panels down until none overlap, and up into any room above them. The `held` one goes before those that it
/// meets.
void arrange(api::Dashboard& dashboard, int held = -1);
/// In the first place that has room. A panel without a size gets the usual one of its kind.
void addPanel(api::Dashboard& dashboard, api::Panel panel);

} // namespace meshdeck::dashboards
