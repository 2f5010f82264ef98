#pragma once

#include "models/base/calendar.h"
#include "models/monitoring/incident_book.h"
#include "models/monitoring/silences.h"
#include "models/store/database.h"

namespace meshdeck::store {

Result<> saveIncidents(Database& database, const monitoring::IncidentChanges& changes);
/// Deletes a few of those that ended before this time.
Result<> pruneIncidents(Database& database, Instant oldest);

/// What an `IncidentBook` begins with.
Result<std::vector<api::Incident>> loadRecentIncidents(Database& database);
Result<api::ListIncidents::Reply> listIncidents(Database& database, const api::ListIncidents& request);
Result<api::Incident> loadIncident(Database& database, std::uint64_t id);
/// Those that were open at some time in the period, without storms themselves.
Result<> forEachIncidentIn(Database& database, const Span& period,
                           const std::function<void(const api::Incident&)>& take);

/// For a storm, those of its incidents.
Result<std::vector<monitoring::IncidentMember>> loadIncidentMembers(Database& database, std::uint64_t id,
                                                                    std::size_t limit);
/// Newest first.
Result<std::vector<monitoring::IncidentMember>> loadIncidentsOf(Database& database, Eui64 eid, std::size_t limit);

Result<std::vector<api::GetIncident::Note>> loadIncidentNotes(Database& database, std::uint64_t id);
Result<> addIncidentNote(Database& database, std::uint64_t id, const api::GetIncident::Note& note);
Result<> saveIncidentOwner(Database& database, std::uint64_t id, const QString& owner);

Result<std::vector<api::Silence>> loadSilences(Database& database);
/// Those that hold at some time in the period.
Result<std::vector<monitoring::SilencePlan>> loadSilencePlans(Database& database, const Span& period,
                                                              const fleet::FilterNames& names);
Result<> saveSilence(Database& database, const api::Silence& silence);

Result<api::GetChanges::Reply> countChanges(Database& database, Instant since);

} // namespace meshdeck::store
