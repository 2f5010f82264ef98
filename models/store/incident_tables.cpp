#include "models/store/incident_tables.h"

#include "models/base/text.h"
#include "models/store/records.h"

namespace meshdeck::store {
namespace {

/// `condition` is what follows WHERE. The incident is called `i`, and its alarm `e`.
Result<> eachIncident(Database& database, const std::string& condition, Database::Values values,
                      const std::function<void(const api::Incident&)>& take)
{
    api::Incident incident;
    return database.each(
        "SELECT i.record, i.devices, i.owner, coalesce(e.silenced, 0) FROM incidents i LEFT JOIN events e "
        "ON e.id = i.id WHERE " +
            condition,
        values, [&](Row& row) {
            const ByteView record = row.bytes();
            incident.ParseFromArray(record.data(), static_cast<int>(record.size()));
            incident.set_devices(row.number<std::uint32_t>());
            incident.set_severity(monitoring::severityOf(incident.devices()));
            incident.set_owner(row.text().toStdString());
            incident.set_silenced(row.number<bool>());
            take(incident);
        });
}

Result<std::vector<monitoring::IncidentMember>> readMembers(Database& database, std::string_view sql,
                                                            Database::Values values)
{
    std::vector<monitoring::IncidentMember> members;
    const auto take = [&](Row& row) {
        members.push_back({row.number<std::uint64_t>(),
                           {row.number<std::uint64_t>()},
                           row.time(),
                           row.number<api::GetIncident::Member::Role>()});
    };
    return database.each(sql, values, take).map([&] { return std::move(members); });
}

} // namespace

Result<> saveIncidents(Database& database, const monitoring::IncidentChanges& changes)
{
    Writes run(database);
    for (const api::Incident& record : changes.records) {
        run("INSERT INTO incidents VALUES (?, ?, ?, ?, ?, '', ?) ON CONFLICT (id) DO UPDATE SET start_time = "
            "excluded.start_time, end_time = excluded.end_time, parent = excluded.parent, record = excluded.record",
            {record.id(), record.start_ms(), record.end_ms(), record.parent(), record.devices(),
             asBytes(record.SerializeAsString())});
    }
    std::set<std::uint64_t> grown;
    for (const auto& [incident, eid, since, role] : changes.members) {
        run("INSERT INTO incident_members VALUES (?, ?, ?, ?) ON CONFLICT (incident, eid) DO UPDATE SET role = "
            "excluded.role",
            {incident, eid.value, since, static_cast<int>(role)});
        grown.insert(incident);
    }
    for (const std::uint64_t id : grown)
        run("UPDATE incidents SET devices = (SELECT count(*) FROM incident_members WHERE incident = ?1) WHERE id = ?1",
            {id});

    std::set<std::uint64_t> storms;
    for (const api::Incident& record : changes.records)
        storms.insert(record.parent());
    for (const std::uint64_t id : grown)
        storms.insert(
            static_cast<std::uint64_t>(database.number("SELECT parent FROM incidents WHERE id = ?", {id}).value_or(0)));
    storms.erase(0);
    for (const std::uint64_t id : storms)
        run("UPDATE incidents SET devices = (SELECT sum(devices) FROM incidents WHERE parent = ?1) WHERE id = ?1",
            {id});
    return run.result();
}

Result<> pruneIncidents(Database& database, Instant oldest)
{
    const std::string old =
        " IN (SELECT id FROM incidents WHERE end_time BETWEEN 1 AND ? ORDER BY end_time, id LIMIT 500)";
    Writes run(database);
    run("DELETE FROM incident_members WHERE incident" + old, {oldest});
    run("DELETE FROM incident_notes WHERE incident" + old, {oldest});
    run("DELETE FROM incidents WHERE id" + old, {oldest});
    return run.result();
}

Result<std::vector<api::Incident>> loadRecentIncidents(Database& database)
{
    std::vector<api::Incident> incidents;
    return eachIncident(database,
                        "i.end_time = 0 OR i.end_time > (SELECT max(end_time) FROM incidents) - ? ORDER BY i.id",
                        {monitoring::IncidentBook::flapTime.count()},
                        [&](const api::Incident& incident) { incidents.push_back(incident); })
        .map([&] { return std::move(incidents); });
}

Result<api::ListIncidents::Reply> listIncidents(Database& database, const api::ListIncidents& request)
{
    constexpr std::uint32_t most = 5000;
    const std::int64_t limit = request.limit() == 0 ? most : std::min(request.limit(), most);
    api::ListIncidents::Reply reply;
    const auto take = [&](const api::Incident& incident) { *reply.add_incidents() = incident; };
    Result<> read =
        eachIncident(database, "i.parent = ? AND i.end_time = 0 ORDER BY 4, i.devices DESC, i.id DESC LIMIT ?",
                     {request.parent(), limit}, take);
    if (read && request.all())
        read = eachIncident(database, "i.parent = ? AND i.end_time > 0 ORDER BY i.end_time DESC, i.id DESC LIMIT ?",
                            {request.parent(), limit - reply.incidents_size()}, take);
    if (!read)
        return fail(read);
    return database
        .number("SELECT count(*) FROM incidents i JOIN events e ON e.id = i.id WHERE parent = 0 AND end_time = 0 AND "
                "silenced = 0")
        .map([&](std::int64_t open) {
            reply.set_open(static_cast<std::uint32_t>(open));
            return reply;
        });
}

Result<api::Incident> loadIncident(Database& database, std::uint64_t id)
{
    std::optional<api::Incident> found;
    if (const Result<> read =
            eachIncident(database, "i.id = ?", {id}, [&](const api::Incident& incident) { found = incident; });
        !read)
        return fail(read);
    if (!found)
        return fail(ErrorCode::NotFound, Text::tr("There is no incident %1.").arg(id));
    return *found;
}

Result<> forEachIncidentIn(Database& database, const Span& period,
                           const std::function<void(const api::Incident&)>& take)
{
    return eachIncident(database, "(i.end_time = 0 OR i.end_time > ?) AND i.start_time < ?", {period.start, period.end},
                        [&](const api::Incident& incident) {
                            if (incident.incidents() == 0)
                                take(incident);
                        });
}

Result<std::vector<monitoring::IncidentMember>> loadIncidentMembers(Database& database, std::uint64_t id,
                                                                    std::size_t limit)
{
    return readMembers(
        database,
        "SELECT * FROM incident_members WHERE incident IN (SELECT id FROM incidents WHERE id = ?1 OR parent = ?1) "
        "ORDER BY incident, eid LIMIT ?2",
        {id, limit});
}

Result<std::vector<monitoring::IncidentMember>> loadIncidentsOf(Database& database, Eui64 eid, std::size_t limit)
{
    return readMembers(database, "SELECT * FROM incident_members WHERE eid = ? ORDER BY incident DESC LIMIT ?",
                       {eid.value, limit});
}

Result<std::vector<api::GetIncident::Note>> loadIncidentNotes(Database& database, std::uint64_t id)
{
    std::vector<api::GetIncident::Note> notes;
    const auto take = [&](Row& row) {
        api::GetIncident::Note& note = notes.emplace_back();
        note.set_time_ms(row.number());
        note.set_user(row.text().toStdString());
        note.set_text(row.text().toStdString());
    };
    return database.each("SELECT time, author, text FROM incident_notes WHERE incident = ? ORDER BY number", {id}, take)
        .map([&] { return std::move(notes); });
}

Result<> addIncidentNote(Database& database, std::uint64_t id, const api::GetIncident::Note& note)
{
    return database.run(
        "INSERT INTO incident_notes VALUES (?1, (SELECT count(*) FROM incident_notes WHERE incident = ?1), ?2, ?3, ?4)",
        {id, note.time_ms(), toText(note.user()), toText(note.text())});
}

Result<> saveIncidentOwner(Database& database, std::uint64_t id, const QString& owner)
{
    return database.run("UPDATE incidents SET owner = ? WHERE id = ?", {owner, id});
}

Result<std::vector<api::Silence>> loadSilences(Database& database)
{
    std::vector<api::Silence> silences;
    return database.each("SELECT record FROM silences ORDER BY id", {}, appendRecordTo(silences)).map([&] {
        return std::move(silences);
    });
}

Result<std::vector<monitoring::SilencePlan>> loadSilencePlans(Database& database, const Span& period,
                                                              const fleet::FilterNames& names)
{
    return loadSilences(database).map([&](const std::vector<api::Silence>& all) {
        std::vector<monitoring::SilencePlan> plans;
        for (const api::Silence& silence : all) {
            auto plan = monitoring::SilencePlan::of(silence, names, wallClock());
            if (plan && !plan->spansIn(period).empty())
                plans.push_back(std::move(*plan));
        }
        return plans;
    });
}

Result<> saveSilence(Database& database, const api::Silence& silence)
{
    return database.run("REPLACE INTO silences VALUES (?, ?)", {silence.id(), asBytes(silence.SerializeAsString())});
}

Result<api::GetChanges::Reply> countChanges(Database& database, Instant since)
{
    api::GetChanges::Reply reply;
    const auto take = [&](Row& row) {
        reply.set_incidents_opened(row.number<std::uint32_t>());
        reply.set_incidents_ended(row.number<std::uint32_t>());
        reply.set_other_alarms(row.number<std::uint32_t>());
        reply.set_reboots(row.number<std::uint32_t>());
        reply.set_firmware_changes(row.number<std::uint32_t>());
        reply.set_actions(row.number<std::uint32_t>());
    };
    return database
        .each("SELECT count(*) FILTER (WHERE kind = ?2 AND silenced = 0), (SELECT count(*) FROM incidents WHERE "
              "end_time > ?1), "
              "count(*) FILTER (WHERE severity > 0 AND kind NOT IN (?2, ?3) AND silenced = 0), "
              "count(*) FILTER (WHERE kind = ?4 AND silenced = 0), count(*) FILTER (WHERE kind = ?5), "
              "(SELECT count(*) FROM audit WHERE time > ?1) FROM events WHERE time > ?1",
              {since, int{api::Event::OUTAGE}, int{api::Event::STORM}, int{api::Event::REBOOT},
               int{api::Event::FIRMWARE}},
              take)
        .map([&] { return reply; });
}

} // namespace meshdeck::store
