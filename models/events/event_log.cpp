#include "models/events/event_log.h"

#include "models/api/phrases.h"

namespace meshdeck::events {
namespace {

std::size_t roomFor(api::Event::Kind kind)
{
    return kind == api::Event::OUTAGE ? EventLog::maxOutages : EventLog::maxOfOtherKind;
}

std::string subjectOfFull(api::Event::Kind kind)
{
    return "full " + api::Event::Kind_Name(kind);
}

api::Event alarmOfFull(api::Event::Kind kind)
{
    api::Event alarm =
        eventOf(api::Event::SERVICE,
                Text::phrase("%1 alarms of the kind “%2” are open. Further devices raise none until some have cleared.")
                    .arg(Phrase::Count{roomFor(kind)}, QString::fromStdString(api::Event::Kind_Name(kind)).toLower()));
    alarm.set_severity(api::Event::CRITICAL);
    alarm.set_subject(subjectOfFull(kind));
    return alarm;
}

} // namespace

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

std::optional<Eui64> deviceOf(const api::Event& event)
{
    const std::string& text = event.eid().empty() ? event.first_eid() : event.eid();
    if (text.empty())
        return std::nullopt;
    const auto eid = Eui64::parse(text);
    return eid ? std::optional(*eid) : std::nullopt;
}

void reword(api::Event& event, const api::Event& newer)
{
    event.set_text(newer.text());
    *event.mutable_wording() = newer.wording();
    event.set_devices(newer.devices());
    event.set_severity(std::max(event.severity(), newer.severity()));
}

EventLog::EventLog(const std::vector<api::Event>& open, std::uint64_t lastId) : m_lastId(lastId)
{
    for (const api::Event& alarm : open)
        keepOpen(alarm);
}

void EventLog::keepOpen(const api::Event& alarm)
{
    m_open[alarm.id()] = alarm;
    if (!alarm.subject().empty())
        m_bySubject[{alarm.kind(), alarm.subject(), alarm.eid()}] = alarm.id();
    if (!alarm.eid().empty())
        ++m_namingDevices[alarm.kind()];
}

bool EventLog::admits(Now now)
{
    advance(now);
    return ++m_notes <= maxNotes;
}

void EventLog::record(api::Event event, std::uint64_t id, Now now)
{
    event.set_id(id);
    event.set_time_ms(unixMillis(now.wall));
    if (isSilenced && isSilenced(event, now))
        event.set_silenced(true);
    m_changes.push_back(std::move(event));
}

void EventLog::announce(const api::Event& event)
{
    if (!event.silenced() || (event.announced() && event.has_cleared_ms()))
        m_alerts.push_back(event);
}

void EventLog::note(api::Event event, Now now)
{
    record(std::move(event), ++m_lastId, now);
}

void EventLog::alert(api::Event event, Now now)
{
    note(std::move(event), now);
    announce(m_changes.back());
}

void EventLog::reviewSilenced(Now now)
{
    for (auto& [id, alarm] : m_open) {
        const bool isCovered = isSilenced && isSilenced(alarm, now);
        if (isCovered == alarm.silenced())
            continue;
        if (isCovered) {
            alarm.set_silenced(true);
            alarm.set_announced(true);
        } else {
            alarm.clear_silenced();
            if (!alarm.announced())
                announce(alarm);
            alarm.clear_announced();
        }
        m_changes.push_back(alarm);
    }
}

std::uint64_t EventLog::raise(api::Event event, Now now, std::uint64_t earlier)
{
    if (!event.eid().empty() && m_namingDevices[event.kind()] >= roomFor(event.kind())) {
        if (!findOpen(api::Event::SERVICE, subjectOfFull(event.kind())))
            raise(alarmOfFull(event.kind()), now);
        return 0;
    }
    event.set_severity(std::max(event.severity(), api::Event::WARNING));
    record(std::move(event), earlier != 0 ? earlier : ++m_lastId, now);
    announce(m_changes.back());
    keepOpen(m_changes.back());
    return m_changes.back().id();
}

void EventLog::update(std::uint64_t id, const std::function<void(api::Event&)>& change)
{
    api::Event& event = m_open.at(id);
    const api::Event::Severity before = event.severity();
    change(event);
    m_changes.push_back(event);
    if (event.severity() > before || event.has_cleared_ms())
        announce(event);
}

void EventLog::clear(std::uint64_t id, Now now)
{
    update(id, [now](api::Event& event) { event.set_cleared_ms(unixMillis(now.wall)); });
    const api::Event alarm = std::move(m_open.extract(id).mapped());
    m_bySubject.erase({alarm.kind(), alarm.subject(), alarm.eid()});
    // With some room to spare, so that it is not raised again at once.
    if (!alarm.eid().empty() && --m_namingDevices[alarm.kind()] < roomFor(alarm.kind()) * 9 / 10)
        clearIfOpen(api::Event::SERVICE, subjectOfFull(alarm.kind()), {}, now);
}

const api::Event* EventLog::findOpen(api::Event::Kind kind, const std::string& subject, const std::string& eid) const
{
    const auto found = m_bySubject.find({kind, subject, eid});
    return found == m_bySubject.end() ? nullptr : &m_open.at(found->second);
}

void EventLog::raiseUnlessOpen(api::Event event, Now now)
{
    if (!findOpen(event.kind(), event.subject(), event.eid()))
        raise(std::move(event), now);
}

void EventLog::clearIfOpen(api::Event::Kind kind, const std::string& subject, const std::string& eid, Now now)
{
    if (const api::Event* alarm = findOpen(kind, subject, eid))
        clear(alarm->id(), now);
}

void EventLog::clearEach(api::Event::Kind kind, const std::function<bool(const api::Event&)>& isOver, Now now)
{
    std::vector<std::uint64_t> over;
    for (auto entry = m_bySubject.lower_bound({kind, {}, {}});
         entry != m_bySubject.end() && std::get<api::Event::Kind>(entry->first) == kind; ++entry) {
        if (isOver(m_open.at(entry->second)))
            over.push_back(entry->second);
    }
    for (const std::uint64_t id : over)
        clear(id, now);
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
