#include "models/fleet/relay_counter.h"

namespace meshdeck::fleet {

void RelayCounter::findParents()
{
    constexpr std::size_t share = 20'000;
    const DeviceTable& devices = m_fleet.devices();
    const std::size_t end = std::min<std::size_t>(m_parents.size() + share, devices.slotCount());
    while (m_parents.size() < end) {
        const Device* device = devices.at(static_cast<Slot>(m_parents.size()));
        const bool hasParent = device && device->wasHeard() && device->link.parent != 0;
        const Device* parent = hasParent ? m_fleet.parentOf(*device) : nullptr;
        m_parents.push_back(parent ? parent->slot : noSlot);
    }
    if (end == devices.slotCount())
        countBehind();
}

void RelayCounter::countBehind()
{
    const std::vector<Slot> parents = std::exchange(m_parents, {});
    std::vector<std::uint32_t> uncounted(parents.size()); // Children.
    std::vector<bool> isLeaf(parents.size(), true);
    for (const Slot parent : parents) {
        if (parent != noSlot) {
            ++uncounted[parent];
            isLeaf[parent] = false;
        }
    }
    // From each leaf upwards, as far as all children have been counted. That never enters a loop.
    m_behind.assign(parents.size(), 0);
    for (Slot leaf = 0; leaf < parents.size(); ++leaf) {
        for (Slot at = leaf; isLeaf[leaf] && parents[at] != noSlot && uncounted[at] == 0; at = parents[at]) {
            m_behind[parents[at]] += m_behind[at] + 1;
            --uncounted[parents[at]];
        }
    }
    m_phase = Phase::Writing;
}

void RelayCounter::writeCounts()
{
    constexpr int editCost = 100; // A change has to be stored, and a look does not.
    for (int budget = 1000 * editCost; budget > 0 && !m_behind.empty(); m_behind.pop_back(), --budget) {
        const Device* device = m_fleet.devices().at(static_cast<Slot>(m_behind.size() - 1));
        if (device && device->behind != m_behind.back()) {
            m_fleet.edit(*device).behind = m_behind.back();
            budget -= editCost;
        }
    }
    if (m_behind.empty()) {
        m_behind.shrink_to_fit();
        m_phase = Phase::Resting;
    }
}

void RelayCounter::advance(std::uint64_t revision, Now now)
{
    if (const Deadline due = deadline(revision); !due || now.running < *due)
        return;
    if (m_phase == Phase::Resting) {
        m_countedRevision = revision;
        m_parents.reserve(m_fleet.devices().slotCount());
        m_phase = Phase::FindingParents;
    }
    if (m_phase == Phase::FindingParents)
        findParents();
    if (m_phase == Phase::Writing)
        writeCounts();
    const Duration rest = 1s + Duration(m_fleet.devices().size() / 5); // A count takes about a thousandth of that.
    m_due = now.running + (m_phase == Phase::Resting ? rest : 100ms);
}

Deadline RelayCounter::deadline(std::uint64_t revision) const
{
    return m_phase == Phase::Resting && revision == m_countedRevision ? Deadline() : m_due;
}

} // namespace meshdeck::fleet
