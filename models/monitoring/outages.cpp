#include "models/monitoring/outages.h"

#include "models/fleet/liveness.h"

namespace meshdeck::monitoring {

Outages::Outages(fleet::Fleet& fleet, events::EventLog& log, Now now) : m_fleet(fleet), m_log(log)
{
    for (const auto& [id, event] : log.open()) {
        if (event.kind() != api::Event::OUTAGE)
            continue;
        Incident& incident = m_incidents[id];
        if (const auto eid = Eui64::parse(event.eid()))
            incident.cause = *eid;
        if (event.has_pan())
            incident.pan = event.pan();
    }
    for (const fleet::Device& device : fleet.devices().all()) {
        if (device.pan)
            m_panHeardAt[*device.pan] = std::max(m_panHeardAt[*device.pan], device.heardAt);
        if (const auto incident = m_incidents.find(device.incident); incident != m_incidents.end()) {
            incident->second.members.insert(device.eid);
            if (device.pan) // The event has only the PAN ID.
                incident->second.pan = *device.pan;
        } else if (device.state == fleet::State::Down) {
            m_pending[device.eid] = now.running;
        }
    }
    fleet.listen(fleet::ReportListener::Outages,
                 [this](const fleet::Device& device, const fleet::Heard& heard) { hear(device, heard); });
}

void Outages::noteDown(const fleet::Device& device, Now now)
{
    if (device.incident == 0)
        m_pending[device.eid] = now.running;
}

void Outages::hear(const fleet::Device& device, const fleet::Heard& heard)
{
    if (device.pan && device.state != fleet::State::Down)
        m_panHeardAt[*device.pan] = heard.now.running;
}

void Outages::join(const fleet::Device& device, std::uint64_t incident)
{
    m_pending.erase(device.eid);
    m_incidents[incident].members.insert(device.eid);
    m_fleet.edit(device.eid).incident = incident;
}

api::Event Outages::describe(const Incident& incident) const
{
    const auto size = static_cast<int>(incident.members.size());
    const fleet::Device* cause = incident.cause ? m_fleet.find(*incident.cause) : nullptr;
    const QString name = cause ? fleet::titleOf(*cause) : incident.cause.value_or(Eui64()).toString();
    const fleet::Pan* pan = m_fleet.pans().find(incident.pan);
    Phrase text = Text::phrase("%1 is down.").arg(name);
    if (!incident.cause)
        text = Text::phrase("PAN %1 is silent, with %Ln device(s). Check its border router.", nullptr, size)
                   .arg(pan ? pan->title() : QString());
    else if (size > 1)
        text = Text::phrase("Relay %1 is down, and cuts off %Ln device(s).", nullptr, size - 1).arg(name);
    api::Event event = events::eventOf(api::Event::OUTAGE, text, incident.cause);
    event.set_devices(static_cast<std::uint32_t>(size));
    event.set_severity(size > 1 ? api::Event::CRITICAL : api::Event::WARNING);
    if (pan) {
        event.set_pan(pan->identity.id);
        event.set_pan_number(pan->number);
    }
    return event;
}

bool Outages::open(const fleet::Device& device, bool blamesRouter, Now now)
{
    const Incident incident{
        blamesRouter ? std::nullopt : std::optional(device.eid), device.pan.toOptional(), {device.eid}};
    const std::uint64_t id = m_log.raise(describe(incident), now);
    if (id != 0) {
        m_incidents[id] = incident;
        join(device, id);
    }
    return id != 0;
}

bool Outages::resolve(const fleet::Device& device, int depth, Now now)
{
    constexpr int deepest = 40; // Beyond it the parents form a loop.
    const auto pending = m_pending.find(device.eid);
    if (pending == m_pending.end())
        return m_incidents.contains(m_fleet.find(device.eid)->incident);
    const fleet::Device* parent = m_fleet.parentOf(device);
    if (!parent)
        return (!device.pan || m_panHeardAt[*device.pan] > pending->second) && open(device, false, now);
    if (parent->state != fleet::State::Down)
        return parent->heardAt > pending->second && open(device, false, now);
    if (device.heardAt > parent->downAt || depth > deepest) // It has had another way since.
        return open(device, false, now);
    if (!resolve(*parent, depth + 1, now))
        return false;
    if (m_pending.contains(device.eid))
        join(device, m_fleet.find(parent->eid)->incident); // It may have been edited since.
    return true;
}

void Outages::resolveSilentPans(Now now)
{
    std::map<std::int32_t, std::vector<const fleet::Device*>> tops;
    for (const auto& [eid, since] : m_pending) {
        const fleet::Device& device = *m_fleet.find(eid);
        // By then every device of the PAN is Down.
        if (device.pan && !m_fleet.parentOf(device) &&
            now.running > m_panHeardAt[*device.pan] + 4 * fleet::paceOf(device) &&
            now.running > since + fleet::paceOf(device) / 2)
            tops[*device.pan].push_back(&device);
    }
    for (const auto& [pan, devices] : tops) {
        const auto known = std::ranges::find_if(m_incidents, [&, silent = pan](const auto& entry) {
            return !entry.second.cause && entry.second.pan == silent;
        });
        const bool isKnown = known != m_incidents.end();
        if (!isKnown && !open(*devices.front(), devices.size() > 1, now))
            continue;
        const std::uint64_t id = isKnown ? known->first : m_fleet.find(devices.front()->eid)->incident;
        for (const fleet::Device* device : devices)
            join(*device, id);
    }
}

bool Outages::review(std::uint64_t id, Incident& incident, Now now)
{
    const bool dissolves = incident.dissolveAt && now.running >= *incident.dissolveAt;
    Duration pace{};
    std::erase_if(incident.members, [&](Eui64 eid) {
        const fleet::Device* device = m_fleet.find(eid);
        const bool isDown = device && device->state == fleet::State::Down;
        if (isDown)
            pace = std::max(pace, fleet::paceOf(*device));
        if (isDown && dissolves)
            m_pending[eid] = now.running;
        if (device && (!isDown || dissolves))
            m_fleet.edit(eid).incident = 0;
        return !isDown || dissolves;
    });
    if (incident.members.empty()) {
        m_log.clear(id, now);
        return false;
    }

    const api::Event& event = m_log.open().at(id);
    const bool isCauseBack =
        incident.cause ? !incident.members.contains(*incident.cause) : incident.members.size() < event.devices();
    if (isCauseBack && !incident.dissolveAt)
        incident.dissolveAt = now.running + 4 * pace;
    if (!isCauseBack && incident.members.size() > event.devices())
        m_log.update(id, [grown = describe(incident)](api::Event& old) { events::reword(old, grown); });
    return true;
}

Deadline Outages::advance(Now now)
{
    if (m_pending.empty() && m_incidents.empty())
        return {};
    if (now.running < m_nextSweep)
        return m_nextSweep;

    std::vector<const fleet::Device*> waiting;
    std::erase_if(m_pending, [&](const auto& entry) {
        const fleet::Device* device = m_fleet.find(entry.first);
        const bool isDown = device && device->state == fleet::State::Down;
        if (isDown)
            waiting.push_back(device);
        return !isDown;
    });
    for (const fleet::Device* device : waiting)
        resolve(*device, 0, now);
    resolveSilentPans(now);
    std::size_t looked = waiting.size();
    for (auto entry = m_incidents.begin(); entry != m_incidents.end();) {
        looked += entry->second.members.size();
        entry = review(entry->first, entry->second, now) ? std::next(entry) : m_incidents.erase(entry);
    }
    m_nextSweep = now.running + 1s + Duration(looked / 50); // A sweep looks at every device that is Down.
    return m_nextSweep;
}

} // namespace meshdeck::monitoring
