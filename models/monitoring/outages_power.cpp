// How notices of lost and restored power open and close incidents.
#include "models/monitoring/outages.h"

namespace meshdeck::monitoring {

/// A notice can come late, and a device can repeat an old one in its reports.
bool Outages::notePowerLoss(const fleet::Device& device, Instant lostAt)
{
    constexpr Duration clockError = 2s; // Notices tell whole seconds.
    if (!device.wasHeard() || device.power == fleet::Power::Lost || device.lastSeen > lostAt + clockError)
        return false;
    m_fleet.edit(device).power = fleet::Power::Lost;
    m_fleet.noteUnavailableSince(device, std::max(lostAt, device.lastSeen));
    m_powerLosses.emplace_back(device.eid, lostAt);
    return true;
}

bool Outages::notePowerBack(const fleet::Device& device)
{
    if (device.power != fleet::Power::Lost)
        return false;
    m_fleet.edit(device).power = fleet::Power::Restored;
    return true;
}

/// Losses in one PAN that follow each other closely are one power cut. Its device to visit is the one that relays for
/// most.
void Outages::resolvePowerLosses(Now now)
{
    constexpr Duration sameCut = 10min;
    std::vector<std::pair<const fleet::Device*, Instant>> losses;
    for (const auto& [eid, lostAt] : std::exchange(m_powerLosses, {})) {
        if (const fleet::Device* device = m_fleet.find(eid); device && device->power == fleet::Power::Lost)
            losses.emplace_back(device, lostAt);
    }
    std::ranges::stable_sort(losses, std::greater(), [](const auto& loss) { return loss.first->behind; });

    for (const auto& [device, lostAt] : losses) {
        auto& [id, lastLoss] = m_lastPowerCut[device->panNumber()];
        if (!m_incidents.contains(id) || std::chrono::abs(lostAt - lastLoss) > sameCut) {
            const Incident incident{
                .cause = device->eid, .pan = device->pan.toOptional(), .members = {device->eid}, .isPowerCut = true};
            id = book.open(api::Incident::POWER, describe(incident), lostAt, now);
            if (id == 0)
                continue;
            m_incidents[id] = incident;
        }
        lastLoss = lostAt;
        if (const auto other = m_incidents.find(device->incident); other != m_incidents.end() && other->first != id)
            other->second.members.erase(device->eid);
        join(*device, id, lostAt);
    }
}

/// It is over once no device is without power. Those that are still Down get time to join the mesh again.
bool Outages::reviewPowerCut(std::uint64_t id, Incident& incident, Now now)
{
    const bool isOver = countWithoutPower(incident) == 0;
    std::erase_if(incident.members, [&](Eui64 eid) {
        const fleet::Device* device = m_fleet.find(eid);
        if (!device)
            return true;
        const bool isDown = device->state == fleet::State::Down;
        if (!isOver && (isDown || device->power != fleet::Power::On))
            return false;
        if (isDown)
            m_pending[eid] = now.running + 4 * fleet::paceOf(*device);
        m_fleet.edit(*device).incident = 0;
        return true;
    });
    if (isOver) {
        book.close(id, now);
        return false;
    }
    if (incident.members.size() > m_log.open().at(id).devices())
        book.reword(id, api::Incident::POWER, describe(incident));
    return true;
}

std::size_t Outages::countWithoutPower(const Incident& incident) const
{
    return static_cast<std::size_t>(std::ranges::count_if(incident.members, [this](Eui64 eid) {
        const fleet::Device* device = m_fleet.find(eid);
        return device && device->power == fleet::Power::Lost;
    }));
}

} // namespace meshdeck::monitoring
