#pragma once

#include "models/monitoring/fleet_monitor.h"
#include "models/store/database.h"

namespace meshdeck::store {

constexpr std::int64_t keptEvents = 1'000'000;
constexpr std::int64_t keptActions = 1'000'000;
/// Deletes up to `slice` of the oldest events that are not open, and the oldest audit records.
Result<> pruneEvents(Database& database, std::int64_t slice);

Result<monitoring::StoredMonitoring> loadMonitoring(Database& database);
/// An acknowledgement stays, unless the alarm has got worse.
Result<> saveEvents(Database& database, const std::vector<api::Event>& events);
Result<> appendToAudit(Database& database, const api::Event& action);
/// With `isWanted` it looks through up to 100,000 to find as many as the request asks for.
Result<api::ListEvents::Reply> loadEvents(Database& database, const api::ListEvents& request,
                                          const std::function<bool(const api::Event&)>& isWanted = {});
Result<api::Event> loadEvent(Database& database, std::uint64_t id);
/// Those that name the device, newest first.
Result<std::vector<api::Event>> loadEventsOf(Database& database, Eui64 eid, std::size_t limit);
/// The audit records that have the device, newest first.
Result<std::vector<api::Event>> loadActionsOn(Database& database, Eui64 eid, std::uint32_t limit);
/// Of these, the alarms that nobody has acknowledged.
Result<std::vector<std::uint64_t>> unacknowledged(Database& database, std::span<const std::uint64_t> ids);
Result<> acknowledge(Database& database, std::uint64_t id, const QString& user, Instant now);

} // namespace meshdeck::store
