#include "models/fleet/pending_changes.h"

namespace meshdeck::fleet {

bool PendingChanges::add(std::shared_ptr<const Changes> changes)
{
    const std::scoped_lock lock(m_mutex);
    const bool isFirst = m_waiting.unmerged.empty();
    if (m_waiting.unmergedSize > maxUnmerged) {
        for (const auto& older : m_waiting.unmerged) {
            m_waiting.removed.insert(older->removed.begin(), older->removed.end());
            m_waiting.merged.apply(*older);
        }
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
    for (const Eui64 eid : taken.removed)
        devices.remove(eid);
    for (const Device& device : taken.merged.all())
        devices.put(device);
    for (const auto& changes : taken.unmerged)
        devices.apply(*changes);
}

std::size_t PendingChanges::size() const
{
    const std::scoped_lock lock(m_mutex);
    return m_waiting.removed.size() + m_waiting.merged.size() + m_waiting.unmergedSize;
}

} // namespace meshdeck::fleet
