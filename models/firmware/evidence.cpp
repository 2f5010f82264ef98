#include "models/firmware/evidence.h"

#include "models/fleet/liveness.h"

namespace meshdeck::firmware {

bool reportsRegularly(const fleet::Device& device)
{
    // The second report comes half an interval after the first at the earliest (§4.4).
    return device.state == fleet::State::Up && device.lastSeen - device.registeredAt >= fleet::paceOf(device) / 4;
}

RelayChain relaysOf(const fleet::Fleet& fleet, const fleet::Device& device)
{
    constexpr int deepest = 64; // Reported parents can form a loop.
    RelayChain relays{fleet.parentOf(device)};
    const fleet::Device* relay = relays.parent;
    for (int depth = 0; relay && relay != &device && depth < deepest; ++depth) {
        relays.isAnyDown |= relay->state == fleet::State::Down;
        relays.lastRegistration = std::max(relays.lastRegistration, relay->registeredAt);
        relay = fleet.parentOf(*relay);
    }
    return relays;
}

} // namespace meshdeck::firmware
