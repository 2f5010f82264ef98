#pragma once

#include "models/api/devices.pb.h"
#include "models/api/observations.pb.h"
#include "models/api/paths.pb.h"
#include "models/api/reports.pb.h"
#include "models/api/watch.pb.h"
#include "ui/chart/time_chart.h"

/// The service's replies as charts, for the pages and for the dashboards that those charts are pinned to.
namespace meshdeck::ui {

constexpr int activitySteps = 240;

[[nodiscard]] TimeChart::Data historyData(const api::GetHistory& asked, const api::GetHistory::Reply& reply,
                                          const QString& unit);
[[nodiscard]] api::GetActivity activityRequest(Seconds span);
[[nodiscard]] TimeChart::Data activityData(const api::GetActivity::Reply& reply);
/// Against the period before.
[[nodiscard]] TimeChart::Data availabilityData(const api::GetAvailability::Reply& report);

[[nodiscard]] TimeChart::Data lossData(const api::FlowDetail& flow);
[[nodiscard]] TimeChart::Data delayData(const api::FlowDetail& flow);
/// A line for each flow: its requests without an answer, or else its median round trip.
[[nodiscard]] TimeChart::Data overlaidFlows(const std::vector<api::FlowDetail>& flows, bool isLoss);

/// These two take an observation's log. A value holds until the next one, so no pause is a gap.
[[nodiscard]] TimeChart::Data readingData(const std::vector<const api::Notice*>& log, const std::string& reading);
[[nodiscard]] TimeChart::Data observerData(const std::vector<const api::Notice*>& log,
                                           const api::Observation& observation);

} // namespace meshdeck::ui
