#include "models/monitoring/anomalies.h"

#include "models/base/eid_filter.h"
#include "models/fleet/liveness.h"

namespace meshdeck::monitoring {
namespace {

constexpr const char* duplicateEid = "duplicate_eid";
constexpr const char* routingLoop = "routing_loop";
constexpr const char* absurdInterval = "report_interval";

/// In this time each of two devices with one EID is heard several times.
Duration memoryOfMoves(const fleet::Device& device)
{
    return std::max<Duration>(4 * device.setup->reportInterval, 1min);
}

} // namespace

Anomalies::Anomalies(fleet::Fleet& fleet, events::EventLog& log, Now now)
    : m_fleet(fleet), m_log(log), m_started(now.running)
{
    fleet.listen(fleet::ReportListener::Anomalies, std::bind_front(&Anomalies::hear, this));
}

void Anomalies::raise(const char* subject, const Phrase& text, Eui64 eid, Now now)
{
    api::Event alarm = events::eventOf(api::Event::ANOMALY, text, eid);
    alarm.set_subject(subject);
    m_log.raiseUnlessOpen(std::move(alarm), now);
}

void Anomalies::hear(const fleet::Device& device, const fleet::Heard& heard)
{
    if (heard.fromBefore.port != 0 && heard.fromBefore != heard.from)
        noteMove(device, heard);
    // The answer to a registration replaces whatever that claims.
    if (heard.decoded.subscription && heard.kind != fleet::MessageKind::Registration)
        noteInterval(device, *heard.decoded.subscription, heard.now);
    if (heard.decoded.impossible)
        noteImpossibleValue(device, heard);
}

/// One device may move, move back, or answer from a second port. Only two keep reporting from both places.
void Anomalies::noteMove(const fleet::Device& device, const fleet::Heard& heard)
{
    constexpr std::size_t remembered = 4;
    Moves& moves = m_moves[device.eid];
    if (heard.now.running - moves.lastAt > memoryOfMoves(device))
        moves = {};
    moves.lastAt = heard.now.running;
    const bool hasReturned = std::erase(moves.left, heard.from) > 0;
    if (moves.left.size() == remembered)
        moves.left.erase(moves.left.begin());
    moves.left.push_back(heard.fromBefore);

    const bool isReport = heard.kind == fleet::MessageKind::Report || heard.kind == fleet::MessageKind::Heartbeat;
    if (!hasReturned || !isReport)
        return;
    if (moves.returnedTo && moves.returnedTo != heard.from)
        raise(duplicateEid,
              Text::phrase("Two devices seem to have the EID of %1: reports come from %2 and %3 by turns.")
                  .arg(fleet::titleOf(device), moves.returnedTo->toString(), heard.from.toString()),
              device.eid, heard.now);
    moves.returnedTo = heard.from;
}

void Anomalies::noteInterval(const fleet::Device& device, const fleet::ReportSubscription& claimed, Now now)
{
    if (claimed.isPlausible()) {
        m_log.clearIfOpen(api::Event::ANOMALY, absurdInterval, device.eid.toStdString(), now);
        return;
    }
    const auto seconds = static_cast<std::uint64_t>(std::max(claimed.interval, claimed.heartbeatInterval).count());
    raise(absurdInterval,
          Text::phrase("%1 claims to report every %2 seconds. It is still judged by the interval that it had before.")
              .arg(fleet::titleOf(device), Phrase::Count{seconds}),
          device.eid, now);
}

void Anomalies::noteImpossibleValue(const fleet::Device& device, const fleet::Heard& heard)
{
    Uptime& quietUntil = m_quietUntil[device.eid];
    if (heard.now.running < quietUntil || !m_log.admits(heard.now))
        return;
    quietUntil = heard.now.running + 24h;
    const auto [field, value] = *heard.decoded.impossible;
    m_log.note(events::eventOf(api::Event::ANOMALY,
                               Text::phrase("%1 has reported %2 as %3. That is impossible, and is left out.")
                                   .arg(fleet::titleOf(device), QString(field), value),
                               device.eid),
               heard.now);
}

Anomalies::Loop Anomalies::loopThrough(const fleet::Device& device) const
{
    constexpr std::size_t longest = 64;
    if (device.wasHeard() && device.link.parent == device.meshId())
        return {&device};
    Loop path;
    for (const fleet::Device* hop = &device; hop && hop->state != fleet::State::Down && path.size() < longest;) {
        path.push_back(hop);
        hop = m_fleet.parentOf(*hop);
        if (hop == &device)
            return path;
    }
    return {};
}

/// A share of the fleet each time, which takes a million devices through in one default report interval.
void Anomalies::searchForLoops(Now now)
{
    constexpr fleet::Slot share = 2500;
    const fleet::DeviceTable& devices = m_fleet.devices();
    if (m_searched >= devices.slotCount())
        m_searched = 0;
    for (const fleet::Slot end = std::min(m_searched + share, devices.slotCount()); m_searched < end; ++m_searched) {
        const fleet::Device* device = devices.at(m_searched);
        if (const Loop loop = device ? loopThrough(*device) : Loop(); !loop.empty())
            m_suspectedLoops.try_emplace(std::ranges::min(loop, {}, &fleet::Device::eid)->eid, now.running);
    }
}

/// While a mesh rearranges itself, old and new reports together can look like a loop. So each member must report again.
void Anomalies::confirmLoops(Now now)
{
    std::erase_if(m_suspectedLoops, [&](const auto& suspect) {
        const fleet::Device* first = m_fleet.find(suspect.first);
        const Loop loop = first ? loopThrough(*first) : Loop();
        if (loop.empty() || std::ranges::min(loop, {}, &fleet::Device::eid) != first)
            return true;
        QStringList titles;
        std::vector<std::uint64_t> eids;
        for (const fleet::Device* member : loop) {
            if (member->heardAt <= suspect.second)
                return false;
            titles << fleet::titleOf(*member);
            eids.push_back(member->eid.value);
        }
        api::Event alarm = events::eventOf(api::Event::ANOMALY,
                                           Text::phrase("The reported parents form a routing loop: %1.")
                                               .arg(titles.join(" → ") + " → " + titles.front()),
                                           first->eid);
        alarm.set_subject(routingLoop);
        alarm.set_devices(static_cast<std::uint32_t>(loop.size()));
        alarm.set_filter(eidFilter(eids).toStdString());
        if (first->link.pan)
            alarm.set_pan(*first->link.pan);
        if (first->pan)
            alarm.set_pan_number(*first->pan);
        m_log.raiseUnlessOpen(alarm, now);
        return true;
    });
}

bool Anomalies::isOver(const api::Event& alarm, Now now)
{
    const fleet::Device* device = m_fleet.find(Eui64::parse(alarm.eid()).value_or(Eui64()));
    if (!device || device->retired)
        return true;
    if (alarm.subject() == routingLoop) {
        const Loop loop = loopThrough(*device);
        return loop.empty() || std::ranges::min(loop, {}, &fleet::Device::eid) != device;
    }
    if (alarm.subject() != duplicateEid)
        return false;
    const Moves* moves = m_moves.find(device->eid);
    return now.running - (moves ? moves->lastAt : m_started) > memoryOfMoves(*device);
}

Deadline Anomalies::advance(Now now)
{
    if (now.running >= m_nextSweep) {
        m_nextSweep = now.running + 2s;
        searchForLoops(now);
        confirmLoops(now);
        m_log.clearEach(api::Event::ANOMALY, [&](const api::Event& alarm) { return isOver(alarm, now); }, now);
    }
    return m_nextSweep;
}

} // namespace meshdeck::monitoring
