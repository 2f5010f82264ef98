#include "models/fleet/redirect_balancer.h"

#include "models/fleet/session_recovery.h"

namespace meshdeck::fleet {

void RedirectBalancer::follow(Plan plan)
{
    if (plan != m_plan)
        m_attempts.clear();
    m_plan = std::move(plan);
}

const RedirectBalancer::Destination* RedirectBalancer::destinationOf(const Device& device) const
{
    const auto home = std::ranges::find(m_plan.destinations, device.home, &Destination::number);
    if (!device.wasHeard() || device.home == 0 || (home != m_plan.destinations.end() && !m_plan.spreads) ||
        (m_policy.isTunnelled && m_policy.isTunnelled(device.endpoint)))
        return nullptr;

    // Rendezvous hashing: when a service comes or goes, only its share of the devices moves.
    const Destination* best = nullptr;
    std::uint64_t highest = 0;
    for (const Destination& destination : m_plan.destinations) {
        Bytes both;
        appendBigEndian(both, device.eid.value, 8);
        appendBigEndian(both, destination.number, 8);
        if (const std::uint64_t weight = fingerprint(both); !destination.url.empty() && weight >= highest) {
            best = &destination;
            highest = weight;
        }
    }
    return best && best->number != device.home ? best : nullptr;
}

std::string RedirectBalancer::takeAttempt(const Device& device)
{
    const Destination* destination = destinationOf(device);
    if (!destination)
        m_attempts.erase(device.eid);
    if (!destination || m_attempts[device.eid] >= maxAttempts)
        return {};
    ++m_attempts[device.eid];
    return m_policy.withBasePath(destination->url);
}

bool RedirectBalancer::redirect(const Device& device, Now now)
{
    const std::string url = m_csmpClient.isBusyWith(device.eid) ? std::string() : takeAttempt(device);
    if (url.empty())
        return false;
    const auto noteRefusal = [this, eid = device.eid](const Result<coap::Message>& response, Now) {
        if (response && !coap::isSuccess(response->code))
            m_attempts[eid] = maxAttempts;
    };
    m_csmpClient.postAll(device.eid, {redirectRequest(url)}, 1, upkeep, noteRefusal, now);
    return true;
}

Deadline RedirectBalancer::advance(Now now)
{
    constexpr std::size_t ticksPerSecond = 10;
    constexpr Slot maxLookedAt = 5000;
    if (m_plan.destinations.empty())
        return {};
    if (now.running < m_due)
        return m_due;

    const DeviceTable& devices = m_fleet.devices();
    const auto interval = static_cast<std::size_t>(std::max(m_policy.subscription.interval, 1s).count());
    std::size_t allowed = std::max(leastPerSecond, devices.size() / interval) / ticksPerSecond;
    const Slot end = std::min(devices.slotCount(), m_cursor + maxLookedAt);
    for (; m_cursor < end && allowed > 0; ++m_cursor) {
        if (const Device* device = devices.at(m_cursor); device && redirect(*device, now))
            --allowed;
    }
    const bool isThrough = m_cursor >= devices.slotCount();
    m_cursor = isThrough ? 0 : m_cursor;
    m_due = now.running + (isThrough ? 5000ms : 1000ms / int{ticksPerSecond});
    return m_due;
}

} // namespace meshdeck::fleet
