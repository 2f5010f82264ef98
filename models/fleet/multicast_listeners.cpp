#include "models/fleet/multicast_listeners.h"

#include <absl/container/flat_hash_map.h>

namespace meshdeck::fleet {
namespace {

/// All nodes, all routers and all MPL forwarders, in any scope (RFC 4291 §2.7.1, RFC 7731), and IPv4's all hosts.
bool isJoinedByAll(const IpAddress& address)
{
    if (address.isV4())
        return address.toV4() == 0xE0000001;
    const std::uint64_t group = address.interfaceId();
    return group == 0x01 || group == 0x02 || group == 0xFC;
}

} // namespace

MulticastListeners::MulticastListeners(const DeviceTable& devices, const ProfileTable& profiles,
                                       const MulticastOf& multicastOf)
{
    const auto addTo = [&](Kinds& kinds, const Device& device) -> const Kind& {
        const auto [entry, isNew] = kinds.try_emplace({&device.runs(), device.setup->groups.configuration});
        Kind& kind = entry->second;
        if (isNew)
            kind = {device.product, device.setup->groups.configuration, profiles.of(device)};
        ++kind.devices;
        return kind;
    };

    // Finding an address asks the kernel for an interface, so it is done once for each PAN.
    absl::flat_hash_map<std::pair<std::int32_t, bool>, Kinds*> byPan;
    for (const Device& device : devices.all()) {
        if (!device.wasHeard() && device.product == Interned<Product>()) // A retired device may still be on the air.
            continue;
        Kinds*& ofPan = byPan[{device.panNumber(), isSimulated(device.endpoint.address)}];
        if (const auto address = ofPan ? std::nullopt : multicastOf(device))
            ofPan = &m_byAddress[{address->interface, address->address}];
        const bool isPlaced = ofPan && addTo(*ofPan, device).profile.hasRealTopology && device.link.pan;
        if (!isPlaced)
            addTo(m_anywhere, device);
    }
}

std::uint32_t MulticastListeners::count(const Endpoint& address, const Test& test) const
{
    const auto found = m_byAddress.find({address.interface, address.address});
    if (found == m_byAddress.end())
        return 0;
    std::uint32_t devices = 0;
    for (const auto& [key, kind] : found->second)
        devices += test(kind) ? kind.devices : 0;
    return devices;
}

bool MulticastListeners::allThatMayHear(const Endpoint& address, const Test& test) const
{
    const auto allPass = [&](const Kinds& kinds) {
        return std::ranges::all_of(kinds, [&](const auto& entry) { return test(entry.second); });
    };
    if (!allPass(m_anywhere))
        return false;
    if (!isJoinedByAll(address.address))
        return count(address, std::not_fn(test)) == 0;
    return std::ranges::all_of(m_byAddress, [&](const auto& entry) {
        return entry.first.first != address.interface || allPass(entry.second);
    });
}

} // namespace meshdeck::fleet
