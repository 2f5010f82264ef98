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
        if (device.setup->reportInterval > ReportSubscription::longestInterval) { // Schema 8 holds whatever it claimed.
            Device& bounded = fleet.edit(device);
            bounded.setup.set(&Setup::reportInterval, ReportSubscription::longestInterval);
            bounded.downAt = bounded.heardAt + 4 * paceOf(bounded);
        }
        if (isWatched(device))
            checkAt(device, fleet.devices().at(device.slot)->downAt);
    }
}

void Liveness::checkAt(const Device& device, Uptime time)
{
    m_fleet.trackingOf(device).checkAt = time;
    m_checks.emplace(time, device.slot);
}

void Liveness::heardFrom(Device& device, Since since, Now now)
{
    device.lastSeen = now.wall;
    device.heardAt = now.running;
    device.downAt = now.running + paceOf(device) * (since == Since::Registration ? 8 : 7) / 2;
    if (const Uptime planned = m_fleet.trackingOf(device).checkAt; planned == Uptime() || device.downAt < planned)
        checkAt(device, device.downAt);
}

void Liveness::extend(Device& device, Now now)
{
    if (!isWatched(device))
        return;
    device.downAt = std::max(device.downAt, now.running + paceOf(device) * 4);
    if (m_fleet.trackingOf(device).checkAt == Uptime())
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
    for (int budget = 5000; budget > 0 && !m_checks.empty() && m_checks.top().time() <= readUpTo; --budget) {
        const Check check = m_checks.top();
        m_checks.pop();
        const Device* device = m_fleet.devices().at(check.slot());
        if (!device || m_fleet.trackingOf(*device).checkAt != check.time())
            continue;
        const Uptime due = dueWithGrace(*device);
        if (due > readUpTo) {
            checkAt(*device, due);
        } else {
            Device& silent = m_fleet.edit(*device);
            silent.state = State::Down;
            m_fleet.trackingOf(silent).checkAt = {};
            if (onDown)
                onDown(silent, now);
        }
    }
}

Deadline Liveness::deadline() const
{
    return m_checks.empty() ? Deadline() : m_checks.top().time() + m_lag;
}

} // namespace meshdeck::fleet
