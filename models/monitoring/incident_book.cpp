#include "models/monitoring/incident_book.h"

namespace meshdeck::monitoring {
namespace {

void takeWords(api::Incident& record, const api::Event& alarm)
{
    record.set_text(alarm.text());
    if (alarm.has_wording())
        *record.mutable_wording() = alarm.wording();
}

bool canFlap(const api::Incident& record)
{
    return !record.eid().empty() && record.cause() != api::Incident::POWER && !record.has_parent();
}

api::Event stormAlarm(std::uint32_t incidents)
{
    api::Event alarm = events::eventOf(
        api::Event::STORM,
        Text::phrase("A storm: %1 incidents have opened one after the other.").arg(Phrase::Count{incidents}));
    alarm.set_severity(api::Event::CRITICAL);
    return alarm;
}

} // namespace

api::Incident::Severity severityOf(std::uint32_t devices)
{
    if (devices >= 50)
        return api::Incident::CRITICAL;
    return devices > 1 ? api::Incident::MAJOR : api::Incident::MINOR;
}

api::Incident incidentOf(const api::Event& alarm)
{
    api::Incident record;
    record.set_id(alarm.id());
    if (alarm.eid().empty())
        record.set_cause(api::Incident::BORDER_ROUTER);
    else
        record.set_cause(alarm.devices() > 1 ? api::Incident::RELAY : api::Incident::DEVICE);
    record.set_eid(alarm.eid());
    record.set_first_eid(alarm.has_first_eid() ? alarm.first_eid() : alarm.eid());
    record.set_devices(alarm.devices());
    record.set_start_ms(alarm.time_ms());
    record.set_last_start_ms(alarm.time_ms());
    if (alarm.has_cleared_ms())
        record.set_end_ms(alarm.cleared_ms());
    if (alarm.has_pan_number() || alarm.has_pan())
        record.set_pan_number(alarm.has_pan_number() ? alarm.pan_number() : alarm.pan());
    record.set_count(1);
    takeWords(record, alarm);
    return record;
}

IncidentBook::IncidentBook(events::EventLog& log, const std::vector<api::Incident>& stored) : m_log(log)
{
    for (const api::Incident& record : stored) {
        if (log.open().contains(record.id()))
            m_open[record.id()] = record;
        else if (record.has_end_ms() && canFlap(record))
            m_ended[record.eid()] = record;
    }
    for (const auto& [id, record] : m_open) {
        if (record.incidents() > 0)
            m_storms[id].byCause[static_cast<std::size_t>(record.cause())] = record.incidents();
        else if (m_open.contains(record.parent()))
            m_storms[record.parent()].open.insert(id);
    }
}

const api::Incident* IncidentBook::find(std::uint64_t id) const
{
    const auto found = m_open.find(id);
    return found == m_open.end() ? nullptr : &found->second;
}

api::Incident& IncidentBook::edit(std::uint64_t id)
{
    m_edited.insert(id);
    return m_open[id];
}

void IncidentBook::adopt(const api::Event& alarm)
{
    edit(alarm.id()) = incidentOf(alarm);
}

std::uint64_t IncidentBook::open(api::Incident::Cause cause, const api::Event& alarm, Instant start, Now now)
{
    const api::Incident* earlier = cause == api::Incident::POWER ? nullptr : m_ended.find(alarm.eid());
    const bool flaps = earlier && now.wall - fromUnixMillis(earlier->end_ms()) < flapTime;
    const std::uint64_t id = m_log.raise(alarm, now, flaps ? earlier->id() : 0);
    if (id == 0)
        return 0;

    api::Incident& record = edit(id);
    if (flaps) {
        record = *earlier;
        record.set_count(record.count() + 1);
        record.clear_end_ms();
        m_closed.erase(id);
    } else {
        record = incidentOf(m_log.open().at(id));
        record.set_cause(cause);
        record.set_start_ms(unixMillis(start));
        if (!m_log.open().at(id).silenced())
            m_withoutStorm.emplace_back(now.wall, id);
    }
    record.set_last_start_ms(unixMillis(start));
    m_ended.erase(alarm.eid());
    return id;
}

void IncidentBook::reword(std::uint64_t id, api::Incident::Cause cause, const api::Event& newer)
{
    m_log.update(id, [&](api::Event& alarm) { events::reword(alarm, newer); });
    edit(id).set_cause(cause);
    takeWords(edit(id), newer);
}

void IncidentBook::close(std::uint64_t id, Now now)
{
    m_log.clear(id, now);
    api::Incident record = std::move(m_open.extract(id).mapped());
    record.set_end_ms(unixMillis(now.wall));
    if (const auto storm = m_storms.find(record.parent()); storm != m_storms.end())
        storm->second.open.erase(id);
    if (canFlap(record))
        m_ended[record.eid()] = record;
    m_edited.erase(id);
    m_closed[id] = std::move(record);
}

void IncidentBook::joinStorm(std::uint64_t storm, std::uint64_t id, Now now)
{
    api::Incident& child = edit(id);
    child.set_parent(storm);
    Storm& state = m_storms[storm];
    state.open.insert(id);
    state.lastJoin = now.wall;
    ++state.byCause[static_cast<std::size_t>(child.cause())];

    api::Incident& parent = edit(storm);
    parent.set_incidents(parent.incidents() + 1);
    parent.set_start_ms(std::min(parent.start_ms(), child.start_ms()));
    parent.set_last_start_ms(parent.start_ms());
}

void IncidentBook::reviewStorms(std::size_t fleetSize, Now now)
{
    std::erase_if(m_withoutStorm, [&](const auto& opened) {
        return now.wall - opened.first > stormTime || !m_open.contains(opened.second);
    });
    const bool isRaging = !m_storms.empty() && now.wall - m_storms.rbegin()->second.lastJoin < stormTime;
    if (!m_withoutStorm.empty() && (isRaging || m_withoutStorm.size() >= std::max(leastStorm, fleetSize / 1000))) {
        const std::uint64_t storm =
            isRaging ? m_storms.rbegin()->first
                     : m_log.raise(stormAlarm(static_cast<std::uint32_t>(m_withoutStorm.size())), now);
        if (!isRaging)
            adopt(m_log.open().at(storm));
        for (const auto& [time, id] : std::exchange(m_withoutStorm, {}))
            joinStorm(storm, id, now);
        const auto& byCause = m_storms[storm].byCause;
        reword(storm, static_cast<api::Incident::Cause>(std::ranges::max_element(byCause) - byCause.begin()),
               stormAlarm(m_open[storm].incidents()));
    }
    for (auto storm = m_storms.begin(); storm != m_storms.end();) {
        if (storm->second.open.empty()) {
            close(storm->first, now);
            storm = m_storms.erase(storm);
        } else {
            ++storm;
        }
    }
}

IncidentChanges IncidentBook::takeChanges()
{
    IncidentChanges changes{.members = std::exchange(m_members, {})};
    for (auto& [id, record] : std::exchange(m_closed, {}))
        changes.records.push_back(std::move(record));
    for (const std::uint64_t id : std::exchange(m_edited, {}))
        changes.records.push_back(m_open.at(id));
    return changes;
}

} // namespace meshdeck::monitoring
