#pragma once

#include "models/fleet/fleet.h"

/// What the fleet's records say about a device's health, and about the relays in front of it.
namespace meshdeck::firmware {

/// Whether its last report came in the usual course, and not straight after it registered. An image that boots,
/// reports once and then hangs or restarts never gets that far.
[[nodiscard]] bool reportsRegularly(const fleet::Device& device);

/// The relays between a device and the border router.
struct RelayChain {
    const fleet::Device* parent = nullptr; ///< Null if there are none, or none are known.
    bool isAnyDown = false;
    Instant lastRegistration; ///< When one of them last restarted or joined again.
};
[[nodiscard]] RelayChain relaysOf(const fleet::Fleet& fleet, const fleet::Device& device);

} // namespace meshdeck::firmware
