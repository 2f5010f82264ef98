#include "models/fleet/device_table.h"

namespace meshdeck::fleet {

const Device* DeviceTable::find(Eui64 eid) const
{
    const auto found = m_positions.find(eid);
    return found == m_positions.end() ? nullptr : &m_devices[found->second];
}

Device* DeviceTable::find(Eui64 eid)
{
    return const_cast<Device*>(std::as_const(*this).find(eid));
}

DeviceTable::DeviceTable(const DeviceTable& other) : m_positions(other.m_positions)
{
    m_devices.reserve(other.m_devices.capacity());
    m_devices = other.m_devices;
}

Device& DeviceTable::put(Device device)
{
    // Moving a large fleet would hold up packets and need its memory twice. Room that is not used costs none.
    if (m_devices.size() == 32'768)
        m_devices.reserve(maxDevices);
    const auto [position, isNew] = m_positions.try_emplace(device.eid, static_cast<std::uint32_t>(m_devices.size()));
    if (isNew)
        return m_devices.emplace_back(std::move(device));
    return m_devices[position->second] = std::move(device);
}

void DeviceTable::remove(Eui64 eid)
{
    const auto found = m_positions.find(eid);
    if (found == m_positions.end())
        return;
    const std::uint32_t position = found->second;
    m_positions[m_devices.back().eid] = position;
    std::swap(m_devices[position], m_devices.back());
    m_devices.pop_back();
    m_positions.erase(eid);
}

void DeviceTable::apply(const Changes& changes)
{
    for (const Eui64 eid : changes.removed)
        remove(eid);
    for (const Device& device : changes.devices)
        put(device);
}

} // namespace meshdeck::fleet
