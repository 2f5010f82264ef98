#pragma once

#include "models/fleet/device.h"

#include <absl/container/flat_hash_map.h>

namespace meshdeck::fleet {

/// Devices in one block of memory, found by EID. Adding or removing one invalidates references to all.
class DeviceTable {
public:
    DeviceTable() = default;
    /// With as much room to grow.
    DeviceTable(const DeviceTable& other);
    DeviceTable(DeviceTable&&) = default;
    DeviceTable& operator=(const DeviceTable&) = default;
    DeviceTable& operator=(DeviceTable&&) = default;
    ~DeviceTable() = default;

    [[nodiscard]] Device* find(Eui64 eid);
    [[nodiscard]] const Device* find(Eui64 eid) const;
    [[nodiscard]] std::span<const Device> all() const { return m_devices; }
    [[nodiscard]] std::size_t size() const { return m_devices.size(); }

    /// Adds the device, or replaces the one with its EID.
    Device& put(Device device);
    void remove(Eui64 eid);
    void apply(const Changes& changes);

private:
    std::vector<Device> m_devices;
    absl::flat_hash_map<Eui64, std::uint32_t> m_positions;
};

} // namespace meshdeck::fleet
