#include "models/events/event_log.h"

#include "models/api/phrases.h"

namespace meshdeck::events {

api::Event eventOf(api::Event::Kind kind, const Phrase& wording, std::optional<Eui64> eid)
{
    api::Event event;
    event.set_kind(kind);
    *event.mutable_wording() = api::toMessage(wording);
    event.set_text(wording.toString().toStdString());
    if (eid) {
        event.set_eid(eid->toStdString());
        event.set_devices(1);
    }
    return event;
}

EventLog::EventLog(const std::vector<api::Event>& open, std::uint64_t lastId) : m_lastId(lastId)
{
    for (const api::Event& event : open)
        m_open[event.id()] = event;
}

bool EventLog::admits(Now now)
{
    advance(now);
    return ++m_notes <= maxNotes;
}

void EventLog::note(api::Event event, Now now)
{
    event.set_id(++m_lastId);
    event.set_time_ms(unixMillis(now.wall));
    m_changes.push_back(std::move(event));
}

std::uint64_t EventLog::raise(api::Event event, Now now)
{
    if (m_open.size() >= maxOpenAlarms)
        return 0;
    event.set_severity(std::max(event.severity(), api::Event::WARNING));
    note(std::move(event), now);
    m_alerts.push_back(m_open[m_lastId] = m_changes.back());
    return m_lastId;
}

void EventLog::update(std::uint64_t id, const std::function<void(api::Event&)>& change)
{
    api::Event& event = m_open.at(id);
    const api::Event::Severity before = event.severity();
    change(event);
    m_changes.push_back(event);
    if (event.severity() > before || event.has_cleared_ms())
        m_alerts.push_back(event);
}

void EventLog::clear(std::uint64_t id, Now now)
{
    update(id, [now](api::Event& event) { event.set_cleared_ms(unixMillis(now.wall)); });
    m_open.erase(id);
}

Deadline EventLog::advance(Now now)
{
    if (now.running >= m_windowEnd) {
        if (m_notes > maxNotes)
            note(eventOf(api::Event::SERVICE, Text::phrase("So much happened at once that %1 events were left out.")
                                                  .arg(Phrase::Count{m_notes - maxNotes})),
                 now);
        m_notes = 0;
        m_windowEnd = now.running + 10s;
    }
    return m_notes > maxNotes ? m_windowEnd : Deadline();
}

} // namespace meshdeck::events
