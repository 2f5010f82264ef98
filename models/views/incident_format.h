#pragma once

#include "models/api/notifications.pb.h"
#include "models/base/time.h"
#include "models/views/fact_model.h"

/// Incidents, silences, reports and targets in words, for the console, the command line and documents.
namespace meshdeck::views {

/// `2027-03-01 02:00`, in this machine's zone.
[[nodiscard]] QString clockTime(std::int64_t unixMillis);
/// The name with the EID, or the EID alone.
[[nodiscard]] QString deviceTitle(const std::string& name, const std::string& eid);

[[nodiscard]] QString textOf(const api::Incident& incident);
[[nodiscard]] QString causeName(const api::Incident& incident);
[[nodiscard]] QString severityName(const api::Incident& incident);
[[nodiscard]] QString roleName(api::GetIncident::Member::Role role);
/// The device state whose mark it is shown with.
[[nodiscard]] int markOf(const api::Incident& incident);
[[nodiscard]] QStringList incidentColumns();
[[nodiscard]] Fact incidentRow(const api::Incident& incident, Instant now);
/// Pairs of a label and a value.
[[nodiscard]] std::vector<Fact> incidentFacts(const api::GetIncident::Reply& reply, Instant now);
/// Its position and what the inventory says of it.
[[nodiscard]] std::vector<Fact> whereaboutsOf(const api::Device& device);

/// With who has acted, if anyone has.
[[nodiscard]] QString timelineText(const api::Event& entry);

[[nodiscard]] QStringList silenceColumns();
[[nodiscard]] Fact silenceRow(const api::Silence& silence, Instant now);
[[nodiscard]] QStringList targetColumns();
[[nodiscard]] Fact targetRow(const api::Target& target);
[[nodiscard]] QStringList scheduleColumns();
[[nodiscard]] Fact scheduleRow(const api::ReportSchedule& schedule);

[[nodiscard]] QString rowKindName(api::GetAvailability::By by);
/// `99.873%`, or a dash if no time counts.
[[nodiscard]] QString availabilityText(const api::GetAvailability::Row& row);
/// In percentage points against the period before, or a dash.
[[nodiscard]] QString changeText(const api::GetAvailability::Row& row);
[[nodiscard]] QStringList availabilityColumns(api::GetAvailability::By by);
[[nodiscard]] Fact availabilityRow(const api::GetAvailability::Row& row);
/// Pairs of a label and a figure.
[[nodiscard]] std::vector<Fact> reportFigures(const api::GetAvailability::Reply& report);
/// A sentence on the time that does not count.
[[nodiscard]] QString uncountedTimeText(const api::GetAvailability::Reply& report);

} // namespace meshdeck::views
