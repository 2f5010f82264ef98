#pragma once

#include "models/api/client.h"
#include "models/api/dashboards.pb.h"
#include "ui/chart/time_chart.h"

namespace meshdeck::ui {

/// Gives the chart a button that puts it on a dashboard. `describe` gives the panel for what it shows at that moment.
QAction* offerPin(TimeChart& chart, api::Client& client, std::function<api::Panel()> describe);

} // namespace meshdeck::ui
