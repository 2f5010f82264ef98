#pragma once

#include "models/api/reports.pb.h"
#include "ui/chart/time_chart.h"

namespace meshdeck::ui {

/// Availability over a period, against the period before.
class AvailabilityChart : public TimeChart {
public:
    AvailabilityChart();

    void setReport(const api::GetAvailability::Reply& report);
};

} // namespace meshdeck::ui
