#include "ui/chart/availability_chart.h"

#include "models/base/result.h"
#include "ui/chart/chart_data.h"
#include "ui/chart/pin_dialog.h"

namespace meshdeck::ui {

AvailabilityChart::AvailabilityChart(api::Client& client)
{
    setData(availabilityData({}), 1h);
    offerPin(*this, client, [this] {
        api::Panel panel;
        panel.set_kind(api::Panel::AVAILABILITY);
        panel.set_filter(m_filter);
        return panel;
    });
}

void AvailabilityChart::setReport(const api::GetAvailability::Reply& report, const std::string& filter)
{
    m_filter = filter;
    setData(availabilityData(report), Duration(report.to_ms() - report.from_ms()), fromUnixMillis(report.to_ms()));
}

} // namespace meshdeck::ui
