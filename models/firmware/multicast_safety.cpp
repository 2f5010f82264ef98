#include "models/firmware/multicast_safety.h"

#include "models/firmware/targets.h"

namespace meshdeck::firmware {

using ListenerKind = fleet::MulticastListeners::Kind;

const fleet::MulticastListeners& MulticastSafety::listeners(Now now, Duration maxAge)
{
    if (!m_listeners || now.running - m_countedAt >= maxAge) {
        m_listeners.emplace(m_fleet.devices(), m_fleet.profiles(), m_multicastOf);
        m_countedAt = now.running;
    }
    return *m_listeners;
}

void MulticastSafety::noteBlockSize(const api::Image& image, std::uint32_t size)
{
    m_blockSizes[image.hash()].insert(size);
}

bool MulticastSafety::allowsLoad(const Endpoint& address, Now now)
{
    return listeners(now, 1s).allThatMayHear(
        address, [](const ListenerKind& kind) { return kind.profile.keepsLoadTime && kind.profile.honoursGroupMatch; });
}

bool MulticastSafety::allowsBlocks(const Endpoint& address, const api::Image& image, Now now)
{
    if (m_blockSizes[image.hash()].size() <= 1)
        return true;
    return listeners(now).allThatMayHear(address, [&](const ListenerKind& kind) {
        return kind.profile.honoursGroupMatch || !fitsHardware(*kind.product, image);
    });
}

bool MulticastSafety::allowsLastBlock(const Endpoint& address, const api::Image& image, Now now)
{
    return listeners(now).allThatMayHear(address, [&](const ListenerKind& kind) {
        return !kind.profile.completesAtLastBlock || !fitsHardware(*kind.product, image);
    });
}

} // namespace meshdeck::firmware
