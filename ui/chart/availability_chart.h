#pragma once

#include "models/api/client.h"
#include "models/api/reports.pb.h"
#include "ui/chart/time_chart.h"

namespace meshdeck::ui {

/// Availability over a period, against the period before.
class AvailabilityChart : public TimeChart {
public:
    explicit AvailabilityChart(api::Client& client);

    /// The filter is that of its request.
    void setReport(const api::GetAvailability::Reply& report, const std::string& filter = {});

private:
    std::string m_filter;
};

} // namespace meshdeck::ui
