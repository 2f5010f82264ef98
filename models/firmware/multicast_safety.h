#pragma once

#include "models/api/firmware.pb.h"
#include "models/fleet/fleet.h"
#include "models/fleet/multicast_listeners.h"

#include <set>

namespace meshdeck::firmware {

/// Says what may be multicast to an address, given everyone who may hear it. All rollouts share one.
class MulticastSafety {
public:
    MulticastSafety(fleet::Fleet& fleet, fleet::MulticastOf multicastOf)
        : m_fleet(fleet), m_multicastOf(std::move(multicastOf))
    {
    }

    [[nodiscard]] std::optional<Endpoint> addressOf(const fleet::Device& device) const { return m_multicastOf(device); }
    /// Counting them looks at every device, so a count that is not older than `maxAge` is used again.
    const fleet::MulticastListeners& listeners(Now now, Duration maxAge = 30s);

    /// Some device may hold a part of the image in blocks of this size.
    void noteBlockSize(const api::Image& image, std::uint32_t size);

    /// A load or a cancellation.
    bool allowsLoad(const Endpoint& address, Now now);
    /// A device that ignores GroupMatch would write a block of another size into its own transfer of the image.
    bool allowsBlocks(const Endpoint& address, const api::Image& image, Now now);
    bool allowsLastBlock(const Endpoint& address, const api::Image& image, Now now);

private:
    fleet::Fleet& m_fleet;
    fleet::MulticastOf m_multicastOf;
    std::optional<fleet::MulticastListeners> m_listeners;
    Uptime m_countedAt{};
    std::map<std::string, std::set<std::uint32_t>> m_blockSizes; ///< By the image's hash.
};

} // namespace meshdeck::firmware
