#pragma once

#include "models/fleet/device_profile.h"
#include "models/fleet/device_table.h"
#include "models/fleet/policy.h"

namespace meshdeck::fleet {

/// Who hears what is sent to each multicast address, whether it is meant for them or not. Making it looks at every
/// device once.
class MulticastListeners {
public:
    /// Devices that are alike.
    struct Kind {
        Interned<Product> product;
        std::uint32_t configurationGroup = 0;
        DeviceProfile profile;
        std::uint32_t devices = 0;
    };
    using Test = std::function<bool(const Kind&)>;

    MulticastListeners(const DeviceTable& devices, const ProfileTable& profiles, const MulticastOf& multicastOf);

    /// How many devices of the PANs that have this address pass the test.
    [[nodiscard]] std::uint32_t count(const Endpoint& address, const Test& test) const;
    /// Whether all that may hear the address pass it. Those are also the devices whose PAN has no address or is not
    /// known, and, for an address that every node joins, all on the same interface.
    [[nodiscard]] bool allThatMayHear(const Endpoint& address, const Test& test) const;

private:
    using Kinds = std::map<std::pair<const Product*, std::uint32_t>, Kind>;

    std::map<std::pair<std::uint32_t, IpAddress>, Kinds> m_byAddress; ///< By interface and address.
    Kinds m_anywhere;
};

} // namespace meshdeck::fleet
