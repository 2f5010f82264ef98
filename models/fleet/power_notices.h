#pragma once

#include "models/fleet/device_payload.h"

namespace meshdeck::fleet {

/// What a payload says about one device's mains power.
struct PowerNotice {
    Eui64 eid;
    Instant lostAt;
    std::optional<Instant> restoredAt;
};

/// Reads outage and restoration notices (TLVs 350 and 351), which can speak for neighbours, and the sender's own
/// OutageRecovery (91). Offsets are taken as seconds. Times are put on our clock if the payload tells the sender's.
[[nodiscard]] std::vector<PowerNotice> powerNoticesIn(const DevicePayload& decoded, Eui64 sender, Instant now);

} // namespace meshdeck::fleet
