#pragma once

#include "models/fleet/device_table.h"

#include <absl/container/flat_hash_map.h>

namespace meshdeck::fleet {

/// Finds devices by the address at which they were last heard. Several can share one, as they do behind a NAT.
class AddressIndex {
public:
    /// Takes in those of the table that have an address.
    explicit AddressIndex(const DeviceTable& devices);

    /// Call these after a device has got its address, and before it loses it.
    void enter(const Device& device);
    void leave(const Device& device);
    void noteNewPan(const Device& device);

    /// Null if no device is there, or more than one.
    [[nodiscard]] const Device* find(const IpAddress& address) const;
    [[nodiscard]] bool isShared(const IpAddress& address) const { return m_shared.contains(address); }
    /// The number of the PAN of the device that came there last; empty if none is there.
    [[nodiscard]] std::optional<std::int32_t> panAt(const IpAddress& address) const;

private:
    struct Sharers {
        std::uint32_t devices = 0;
        Slot slots = 0; ///< All of them, joined by exclusive or. Once one is left, that is its slot.
        std::int32_t pan = unknownPan;
    };

    [[nodiscard]] SlotIndex::HashOf hashOfSlot() const;

    const DeviceTable& m_devices;
    SlotIndex m_alone;
    absl::flat_hash_map<IpAddress, Sharers> m_shared;
};

} // namespace meshdeck::fleet
