#include "models/fleet/pending_changes.h"

namespace meshdeck::fleet {

void PendingChanges::Waiting::merge(const Changes& changes)
{
    std::vector<Device>& devices = merged.devices;
    for (const Eui64 eid : changes.removed) {
        removed.insert(eid);
        if (const auto gone = positions.find(eid); gone != positions.end()) {
            const std::size_t position = gone->second;
            positions[devices.back().eid] = position;
            std::swap(devices[position], devices.back());
            devices.pop_back();
            positions.erase(eid);
        }
    }
    for (const Device& device : changes.devices) {
        if (const auto [position, isNew] = positions.try_emplace(device.eid, devices.size()); isNew)
            devices.push_back(device);
        else
            devices[position->second] = device;
    }
    merged.batch = changes.batch;
}

bool PendingChanges::add(std::shared_ptr<const Changes> changes)
{
    const std::scoped_lock lock(m_mutex);
    const bool isFirst = m_waiting.unmerged.empty();
    if (m_waiting.unmergedSize > maxUnmerged) {
        for (const auto& older : m_waiting.unmerged)
            m_waiting.merge(*older);
        m_waiting.unmerged.clear();
        m_waiting.unmergedSize = 0;
    }
    m_waiting.unmergedSize += changes->size();
    m_waiting.unmerged.push_back(std::move(changes));
    return isFirst;
}

void PendingChanges::applyTo(DeviceTable& devices)
{
    Waiting taken;
    {
        const std::scoped_lock lock(m_mutex);
        std::swap(taken, m_waiting);
    }
    if (taken.merged.batch != 0) {
        taken.merged.removed.assign(taken.removed.begin(), taken.removed.end());
        devices.apply(taken.merged);
    }
    for (const auto& changes : taken.unmerged)
        devices.apply(*changes);
}

std::size_t PendingChanges::size() const
{
    const std::scoped_lock lock(m_mutex);
    return m_waiting.removed.size() + m_waiting.merged.size() + m_waiting.unmergedSize;
}

} // namespace meshdeck::fleet
