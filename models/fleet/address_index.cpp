#include "models/fleet/address_index.h"

namespace meshdeck::fleet {

AddressIndex::AddressIndex(const DeviceTable& devices) : m_devices(devices)
{
    m_alone.reserve(devices.size(), hashOfSlot());
    for (const Device& device : devices.all()) {
        if (const Device* later = devices.ahead(device))
            m_alone.prefetch(absl::HashOf(later->endpoint.address));
        if (device.endpoint.port != 0)
            enter(device);
    }
}

SlotIndex::HashOf AddressIndex::hashOfSlot() const
{
    return [this](Slot slot) { return absl::HashOf(m_devices.at(slot)->endpoint.address); };
}

const Device* AddressIndex::find(const IpAddress& address) const
{
    const Slot slot = m_alone.find(absl::HashOf(address),
                                   [&](Slot other) { return m_devices.at(other)->endpoint.address == address; });
    return slot == noSlot ? nullptr : m_devices.at(slot);
}

std::optional<std::int32_t> AddressIndex::panAt(const IpAddress& address) const
{
    if (const auto sharers = m_shared.find(address); sharers != m_shared.end())
        return sharers->second.pan;
    const Device* device = find(address);
    return device ? std::optional(device->panNumber()) : std::nullopt;
}

void AddressIndex::enter(const Device& device)
{
    const IpAddress& address = device.endpoint.address;
    if (const auto sharers = m_shared.find(address); sharers != m_shared.end()) {
        sharers->second = {sharers->second.devices + 1, sharers->second.slots ^ device.slot, device.panNumber()};
    } else if (const Device* other = find(address)) {
        m_alone.erase(absl::HashOf(address), other->slot);
        m_shared[address] = {2, other->slot ^ device.slot, device.panNumber()};
    } else {
        m_alone.insert(absl::HashOf(address), device.slot, hashOfSlot());
    }
}

void AddressIndex::leave(const Device& device)
{
    if (device.endpoint.port == 0)
        return;
    const IpAddress& address = device.endpoint.address;
    const auto sharers = m_shared.find(address);
    if (sharers == m_shared.end()) {
        m_alone.erase(absl::HashOf(address), device.slot);
        return;
    }
    sharers->second.slots ^= device.slot;
    if (--sharers->second.devices == 1) {
        m_alone.insert(absl::HashOf(address), sharers->second.slots, hashOfSlot());
        m_shared.erase(sharers);
    }
}

void AddressIndex::noteNewPan(const Device& device)
{
    if (const auto sharers = m_shared.find(device.endpoint.address); sharers != m_shared.end())
        sharers->second.pan = device.panNumber();
}

} // namespace meshdeck::fleet
