#include "models/monitoring/outages.h"

#include "models/fleet/liveness.h"

namespace meshdeck::monitoring {
namespace {

Phrase powerCutText(const QString& name, int withoutPower, int size)
{
    Phrase lost =
        withoutPower > 1
            ? Text::phrase("The power is out at %1 and %Ln more device(s).", nullptr, withoutPower - 1).arg(name)
            : Text::phrase("The power is out at %1.").arg(name);
    if (size <= withoutPower)
        return lost;
    return Text::phrase("%1 That cuts off %Ln other device(s).", nullptr, size - withoutPower).arg(lost);
}

} // namespace

Outages::Outages(fleet::Fleet& fleet, events::EventLog& log, const std::vector<api::Incident>& stored, Now now)
    : book(log, stored), m_fleet(fleet), m_log(log)
{
    std::set<std::uint64_t> adopted;
    for (const auto& [id, event] : log.open()) {
        if (event.kind() != api::Event::OUTAGE)
            continue;
        if (!book.find(id)) {
            book.adopt(event);
            adopted.insert(id);
        }
        Incident& incident = m_incidents[id];
        incident.isPowerCut = book.find(id)->cause() == api::Incident::POWER;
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
            if (adopted.contains(device.incident))
                join(device, device.incident);
            if (device.pan) // The event has only the PAN ID.
                incident->second.pan = *device.pan;
        } else if (device.power == fleet::Power::Lost) {
            m_powerLosses.emplace_back(device.eid, device.lastSeen);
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

void Outages::join(const fleet::Device& device, std::uint64_t id, std::optional<Instant> since)
{
    using Member = api::GetIncident::Member;
    Incident& incident = m_incidents[id];
    Member::Role role = !incident.cause || incident.cause == device.eid ? Member::SILENT : Member::CUT_OFF;
    if (device.power == fleet::Power::Lost)
        role = Member::WITHOUT_POWER;
    book.join({id, device.eid, since.value_or(fleet::firstMissedReportOf(device)), role});
    m_pending.erase(device.eid);
    incident.members.insert(device.eid);
    m_fleet.edit(device).incident = id;
}

api::Incident::Cause Outages::causeOf(const Incident& incident)
{
    if (!incident.cause)
        return api::Incident::BORDER_ROUTER;
    return incident.members.size() > 1 ? api::Incident::RELAY : api::Incident::DEVICE;
}

api::Event Outages::describe(const Incident& incident) const
{
    const auto size = static_cast<int>(incident.members.size());
    const fleet::Device* cause = incident.cause ? m_fleet.find(*incident.cause) : nullptr;
    const QString name = cause ? fleet::titleOf(*cause) : incident.cause.value_or(Eui64()).toString();
    const fleet::Pan* pan = m_fleet.pans().find(incident.pan);
    Phrase text = Text::phrase("%1 is down.").arg(name);
    if (incident.isPowerCut)
        text = powerCutText(name, static_cast<int>(countWithoutPower(incident)), size);
    else if (!incident.cause)
        text = Text::phrase("PAN %1 is silent, with %Ln device(s). Check its border router.", nullptr, size)
                   .arg(pan ? pan->title() : QString());
    else if (size > 1)
        text = Text::phrase("Relay %1 is down, and cuts off %Ln device(s).", nullptr, size - 1).arg(name);
    api::Event event = events::eventOf(api::Event::OUTAGE, text, incident.cause);
    event.set_devices(static_cast<std::uint32_t>(size));
    if (incident.isPowerCut)
        event.set_subject("power");
    if (!incident.cause)
        event.set_first_eid(incident.members.begin()->toStdString());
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
    const std::uint64_t id = book.open(causeOf(incident), describe(incident), fleet::firstMissedReportOf(device), now);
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
    if (hasOtherAlarm(device))
        return false;
    const fleet::Device* parent = m_fleet.parentOf(device);
    if (parent && hasOtherAlarm(*parent))
        return open(device, false, now);
    if (!parent)
        return (device.pan ? m_panHeardAt[*device.pan] > pending->second : now.running >= pending->second) &&
               open(device, false, now);
    if (const auto cut = m_incidents.find(parent->incident); cut != m_incidents.end() && cut->second.isPowerCut) {
        join(device, cut->first);
        return true;
    }
    if (parent->state != fleet::State::Down)
        return parent->heardAt > pending->second && open(device, false, now);
    if (now.running < pending->second) // It has time to come back after a power cut.
        return false;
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
        if (device.pan && !m_fleet.parentOf(device) && !hasOtherAlarm(device) &&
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
        book.close(id, now);
        return false;
    }

    const api::Event& event = m_log.open().at(id);
    const bool isCauseBack =
        incident.cause ? !incident.members.contains(*incident.cause) : incident.members.size() < event.devices();
    if (isCauseBack && !incident.dissolveAt)
        incident.dissolveAt = now.running + 4 * pace;
    if (!isCauseBack && incident.members.size() > event.devices())
        book.reword(id, causeOf(incident), describe(incident));
    return true;
}

Deadline Outages::advance(Now now)
{
    if (m_pending.empty() && m_incidents.empty() && m_powerLosses.empty())
        return {};
    if (now.running < m_nextSweep)
        return m_nextSweep;

    resolvePowerLosses(now);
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
        auto& [id, incident] = *entry;
        const bool goesOn = incident.isPowerCut ? reviewPowerCut(id, incident, now) : review(id, incident, now);
        entry = goesOn ? std::next(entry) : m_incidents.erase(entry);
    }
    book.reviewStorms(m_fleet.devices().size(), now);
    m_nextSweep = now.running + 1s + Duration(looked / 50); // A sweep looks at every device that is Down.
    return m_nextSweep;
}

} // namespace meshdeck::monitoring
