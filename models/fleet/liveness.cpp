#include "models/fleet/liveness.h"

namespace meshdeck::fleet {
namespace {

bool isWatched(const Device& device)
{
    return device.state == State::Registering || device.state == State::Up;
}

} // namespace

Liveness::Liveness(Fleet& fleet, Now start) : m_fleet(fleet), m_hearingSince(start.running)
{
    for (const Device& device : fleet.devices().all()) {
        if (device.reportInterval > ReportSubscription::longestInterval) { // Schema 8 holds whatever a device claimed.
            Device& bounded = fleet.annotate(device.eid);
            bounded.reportInterval = ReportSubscription::longestInterval;
            bounded.downAt = device.heardAt + 4 * paceOf(device);
        }
        if (isWatched(device))
            checkAt(fleet.annotate(device.eid), device.downAt);
    }
}

void Liveness::checkAt(Device& device, Uptime time)
{
    device.checkAt = time;
    m_checks.emplace(time, device.eid);
}

void Liveness::heardFrom(Device& device, Since since, Now now)
{
    device.lastSeen = now.wall;
    device.heardAt = now.running;
    device.downAt = now.running + paceOf(device) * (since == Since::Registration ? 8 : 7) / 2;
    if (device.checkAt == Uptime() || device.downAt < device.checkAt)
        checkAt(device, device.downAt);
}

void Liveness::extend(Device& device, Now now)
{
    if (!isWatched(device))
        return;
    device.downAt = std::max(device.downAt, now.running + paceOf(device) * 4);
    if (device.checkAt == Uptime())
        checkAt(device, device.downAt);
}

Uptime Liveness::dueWithGrace(const Device& device) const
{
    const Duration pace = paceOf(device);
    const Uptime afterLoss = device.downAt + m_lost.since(device.heardAt);
    const Uptime afterOneChance = std::max(m_hearingSince, m_deafUntil) + pace * 3 / 2;
    const Uptime latest = std::max(device.downAt, m_deafUntil) + pace * 7 / 2;
    return std::min(std::max(afterLoss, afterOneChance), latest);
}

void Liveness::advance(Now now)
{
    const Uptime readUpTo = now.running - m_lag;
    // A share for each turn, so that a mass outage does not hold up packets.
    for (int budget = 5000; budget > 0 && !m_checks.empty() && m_checks.top().first <= readUpTo; --budget) {
        const auto [time, eid] = m_checks.top();
        m_checks.pop();
        const Device* device = m_fleet.find(eid);
        if (!device || device->checkAt != time)
            continue;
        const Uptime due = dueWithGrace(*device);
        if (due > readUpTo) {
            checkAt(m_fleet.annotate(eid), due);
        } else {
            Device& silent = m_fleet.edit(eid);
            silent.state = State::Down;
            silent.checkAt = {};
            if (onDown)
                onDown(silent, now);
        }
    }
}

Deadline Liveness::deadline() const
{
    return m_checks.empty() ? Deadline() : m_checks.top().first + m_lag;
}

} // namespace meshdeck::fleet
