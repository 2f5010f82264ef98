#include "ui/chart/availability_chart.h"

#include "models/base/result.h"

namespace meshdeck::ui {

AvailabilityChart::AvailabilityChart()
    : TimeChart("%", {{Text::tr("This period"), &Colors::accent, Look::Line},
                      {Text::tr("The period before"), &Colors::muted, Look::Dashed}})
{
}

void AvailabilityChart::setReport(const api::GetAvailability::Reply& report)
{
    std::vector<Sample> samples;
    for (const api::GetAvailability::Step& step : report.steps()) {
        samples.push_back({fromUnixMillis(step.start_ms()),
                           {step.has_availability() ? 100 * step.availability() : qQNaN(),
                            step.has_previous() ? 100 * step.previous() : qQNaN()}});
    }
    setSamples(std::move(samples), Seconds(report.step_length_s()), Duration(report.to_ms() - report.from_ms()),
               fromUnixMillis(report.to_ms()));
}

} // namespace meshdeck::ui
