#include "models/store/monitoring_tables.h"

#include "models/base/phrase.h"
#include "models/base/text.h"
#include "models/store/audit_devices.h"
#include "models/store/incident_tables.h"
#include "models/store/inventory_tables.h"
#include "models/store/records.h"
#include "models/store/stream_tables.h"
#include <set>

namespace meshdeck::store {

namespace {

api::Event eventIn(Row& row)
{
    api::Event event;
    const ByteView record = row.bytes();
    event.ParseFromArray(record.data(), static_cast<int>(record.size()));
    event.set_id(row.number<std::uint64_t>());
    if (const std::int64_t time = row.number(); time != 0) {
        event.set_acknowledged_ms(time);
        event.set_user(row.text().toStdString());
    }
    return event;
}

/// SQLite only folds the case of ASCII.
QString searchTextOf(const api::Event& event)
{
    std::string text = event.text() + ' ' + event.eid() + ' ' + event.user();
    for (const api::Event::Change& change : event.changes())
        text += ' ' + change.before() + ' ' + change.after();
    return toText(text).toCaseFolded();
}

std::uint64_t patternIdOf(const api::Event& event)
{
    return fingerprint(asBytes(event.wording().pattern()));
}

/// So that a reader finds an event by the words that they see, whatever language the service has.
Result<> savePattern(Database& database, const api::Event& event)
{
    return database.run("INSERT INTO event_patterns VALUES (?, ?) ON CONFLICT (id) DO NOTHING",
                        {patternIdOf(event), translationsOf(event.wording().pattern()).join('\n').toCaseFolded()});
}

std::int64_t beforeOf(const api::ListEvents& request)
{
    return static_cast<std::int64_t>(request.has_before() ? std::min<std::uint64_t>(request.before(), INT64_MAX)
                                                          : INT64_MAX);
}

std::uint32_t limitOf(const api::ListEvents& request)
{
    return std::min(request.limit(), 5000U);
}

/// Adds the records that have the device among others, each with what it has changed about that one.
Result<> addActionsOn(Database& database, Eui64 eid, const api::ListEvents& request, api::ListEvents::Reply& reply)
{
    const std::size_t limit = limitOf(request);
    const std::int64_t before = beforeOf(request);
    const auto actions = findActionsOn(database, eid, before, limit);
    if (!actions)
        return fail(actions);
    std::map<std::int64_t, api::Event, std::greater<>> found;
    for (const api::Event& event : reply.events())
        found[static_cast<std::int64_t>(event.id())] = event;
    for (const auto& [id, changes] : *actions) {
        api::Event& action = found[id];
        if (Result<> read = database.each("SELECT record, id, 0 FROM audit WHERE id = ?", {id},
                                          [&](Row& row) { action = eventIn(row); });
            !read)
            return read;
        if (!changes.empty())
            action.clear_changes();
        events::addChanges(action, changes);
    }
    reply.clear_events();
    for (const auto& [id, action] : found) {
        const bool isInTime =
            action.time_ms() >= request.from_ms() && (!request.has_to_ms() || action.time_ms() < request.to_ms());
        if (isInTime && std::cmp_greater(id, request.after()) && std::cmp_less(reply.events_size(), limit))
            *reply.add_events() = action;
    }
    if (request.oldest_first())
        std::reverse(reply.mutable_events()->pointer_begin(), reply.mutable_events()->pointer_end());
    return {};
}

} // namespace

Result<> pruneEvents(Database& database, std::int64_t slice)
{
    Writes run(database);
    run("DELETE FROM events WHERE id IN (SELECT id FROM events WHERE is_open = 0 AND id <= (SELECT max(id) FROM "
        "events) - ? LIMIT ?)",
        {keptEvents, slice});
    run("DELETE FROM audit WHERE id <= (SELECT max(id) FROM audit) - ?", {keptActions});
    run("DELETE FROM audit_devices WHERE audit < (SELECT min(id) FROM audit)", {});
    return run.result();
}

Result<monitoring::StoredMonitoring> loadMonitoring(Database& database)
{
    monitoring::StoredMonitoring memory;
    const auto read = database
                          .each("SELECT record, id, 0 FROM events WHERE is_open = 1", {},
                                [&](Row& row) { memory.openAlarms.push_back(eventIn(row)); })
                          .and_then([&] { return lastStreamId(database); })
                          .and_then([&](std::uint64_t last) {
                              memory.lastEvent = last;
                              return loadFilters(database, FilterUse::AlarmRule);
                          });
    if (!read)
        return fail(read);
    memory.rules = *read;
    auto incidents = loadRecentIncidents(database);
    if (!incidents)
        return fail(incidents);
    memory.incidents = std::move(*incidents);
    return loadSilences(database).map([&](const std::vector<api::Silence>& silences) {
        memory.silences = silences;
        return memory;
    });
}

Result<> saveEvents(Database& database, const std::vector<api::Event>& events)
{
    std::set<std::uint64_t> patterns;
    for (const api::Event& event : events) {
        if (patterns.insert(patternIdOf(event)).second) {
            if (Result<> saved = savePattern(database, event); !saved)
                return saved;
        }
        const auto eid = event.eid().empty() ? std::nullopt : events::deviceOf(event);
        auto saved = database.run(
            "INSERT INTO events VALUES (?, ?, ?, ?, 0, '', ?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO UPDATE SET "
            "acknowledged_at = CASE WHEN excluded.severity > events.severity THEN 0 ELSE events.acknowledged_at END, "
            "severity = excluded.severity, is_open = excluded.is_open, search = excluded.search, "
            "record = excluded.record, pattern = excluded.pattern, time = excluded.time, silenced = excluded.silenced",
            {event.id(), int{event.kind()}, int{event.severity()},
             event.severity() != api::Event::INFO && !event.has_cleared_ms(), searchTextOf(event),
             asBytes(event.SerializeAsString()), patternIdOf(event), event.time_ms(), eid ? Value(eid->value) : Value(),
             event.silenced()});
        if (!saved)
            return saved;
    }
    return {};
}

Result<> appendToAudit(Database& database, const api::Event& action)
{
    if (Result<> saved = savePattern(database, action); !saved)
        return saved;
    return database.run(
        "INSERT INTO audit VALUES ((SELECT coalesce(max(id), 0) + 1 FROM audit), ?, ?, ?, ?)",
        {searchTextOf(action), asBytes(action.SerializeAsString()), patternIdOf(action), action.time_ms()});
}

Result<api::ListEvents::Reply> loadEvents(Database& database, const api::ListEvents& request,
                                          const std::function<bool(const api::Event&)>& isWanted)
{
    constexpr std::uint32_t mostLookedAt = 100'000;
    std::string sql = "SELECT record, id, 0 FROM audit WHERE ?4 = ?4";
    if (request.log() != api::ListEvents::AUDIT) {
        sql = "SELECT record, id, acknowledged_at, acknowledged_by FROM events WHERE ?4 IN (-1, kind)";
        sql += request.log() == api::ListEvents::OPEN_ALARMS ? " AND is_open = 1" : "";
        sql += request.unacknowledged() ? " AND severity > 0 AND acknowledged_at = 0" : "";
    }
    const QString text = toText(request.text()).trimmed();
    api::ListEvents::Reply reply;
    const auto take = [&](Row& row) {
        if (std::cmp_greater_equal(reply.events_size(), limitOf(request)))
            return;
        if (api::Event event = eventIn(row); !isWanted || isWanted(event))
            *reply.add_events() = std::move(event);
    };
    Result<> read = database.each(
        sql +
            " AND id < ?1 AND id > ?7 AND time + 0 >= ?5 AND time + 0 < ?6 AND (instr(search, ?2) > 0 OR pattern IN "
            "(SELECT known.id FROM event_patterns known WHERE instr(known.search, ?2) > 0)) ORDER BY id" +
            (request.oldest_first() ? "" : " DESC") + " LIMIT ?3",
        {beforeOf(request), text.toCaseFolded(), isWanted ? mostLookedAt : limitOf(request),
         request.has_kind() ? int{request.kind()} : -1, request.from_ms(),
         request.has_to_ms() ? request.to_ms() : INT64_MAX, request.after()},
        take);
    if (const auto eid = Eui64::parse(text); read && eid && request.log() == api::ListEvents::AUDIT)
        read = addActionsOn(database, *eid, request, reply);
    return read
        .and_then([&] { return database.number("SELECT count(*) FROM events WHERE is_open = 1 AND silenced = 0"); })
        .map([&](std::int64_t open) {
            reply.set_open_alarms(static_cast<std::uint32_t>(open));
            return reply;
        });
}

Result<api::Event> loadEvent(Database& database, std::uint64_t id)
{
    Result<api::Event> event = fail(ErrorCode::NotFound, Text::tr("There is no event %1.").arg(id));
    return database
        .each("SELECT record, id, acknowledged_at, acknowledged_by FROM events WHERE id = ?", {id},
              [&](Row& row) { event = eventIn(row); })
        .and_then([&] { return event; });
}

Result<std::vector<api::Event>> loadEventsOf(Database& database, Eui64 eid, std::size_t limit)
{
    std::vector<api::Event> events;
    return database
        .each("SELECT record, id, 0 FROM events WHERE eid = ? ORDER BY id DESC LIMIT ?", {eid.value, limit},
              [&](Row& row) { events.push_back(eventIn(row)); })
        .map([&] { return std::move(events); });
}

Result<std::vector<api::Event>> loadActionsOn(Database& database, Eui64 eid, std::uint32_t limit)
{
    api::ListEvents request;
    request.set_limit(limit);
    api::ListEvents::Reply reply;
    return addActionsOn(database, eid, request, reply).map([&] {
        return std::vector(reply.events().begin(), reply.events().end());
    });
}

Result<std::vector<std::uint64_t>> unacknowledged(Database& database, std::span<const std::uint64_t> ids)
{
    std::vector<std::uint64_t> found;
    for (const std::uint64_t id : std::set(ids.begin(), ids.end())) {
        const auto state = database.number(
            "SELECT CASE WHEN severity > 0 AND acknowledged_at = 0 THEN 2 ELSE 1 END FROM events WHERE id = ?", {id});
        if (!state || *state == 0)
            return state ? fail(ErrorCode::NotFound, Text::tr("There is no event %1.").arg(id)) : fail(state);
        if (*state == 2)
            found.push_back(id);
    }
    return found;
}

Result<> acknowledge(Database& database, std::uint64_t id, const QString& user, Instant now)
{
    return database.run("UPDATE events SET acknowledged_at = ?, acknowledged_by = ? WHERE id = ?", {now, user, id});
}

} // namespace meshdeck::store
