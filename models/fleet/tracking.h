#pragma once

#include "models/fleet/device.h"

namespace meshdeck::fleet {

/// What the engines keep about a device for themselves. It is not stored, and no query sees it.
struct Tracking {
    using WholeSeconds = std::chrono::duration<std::uint32_t>;

    Uptime checkAt{};                                           ///< Its place in the liveness queue.
    Uptime reportedAt{};                                        ///< When it last reported without being asked.
    std::array<std::uint32_t, messageKindCount> newestDigest{}; ///< Of the datagrams of `Device::newest`.
    WholeSeconds identityHoldsTo{}; ///< Until this uptime it is trusted to be the one at a shared address.
    WholeSeconds leftAloneTo{};     ///< Until this uptime it may still answer a multicast push.
    std::chrono::duration<std::int32_t, std::milli>
        roundTrip{};                    ///< About the longest that it has lately taken to answer.
    std::uint16_t lastRequest = 0;      ///< The message ID of the last confirmable request.
    State loggedState = State::Unheard; ///< As of the last `Changes`.
    std::uint8_t round = 0;             ///< Of the device log, in which it was last written.
};

} // namespace meshdeck::fleet
