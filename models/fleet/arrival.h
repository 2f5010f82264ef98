#pragma once

#include "models/fleet/device_payload.h"
#include "models/fleet/tracking.h"

namespace meshdeck::fleet {

/// How long a datagram may wander in the network: CoAP's EXCHANGE_LIFETIME (RFC 7252 §4.8.2).
constexpr Seconds datagramLifetime = 247s;

/// A well-formed POST from a device.
struct Arrival {
    const Datagram& datagram;
    const DevicePayload& decoded;
    ByteView payload;
    Now now;

    /// Whether this is the device's newest datagram of the kind once more. The message ID alone cannot tell, because
    /// devices begin again at 0 when they restart.
    [[nodiscard]] bool repeats(const Device& device, const Tracking& tracking, MessageKind kind) const
    {
        return tracking.newestDigest[static_cast<std::size_t>(kind)] == digest() &&
               now.running - device.heardAt < datagramLifetime;
    }

    /// Whether the device has been heard since it sent this, judged by its own clock.
    [[nodiscard]] bool wasOvertaken(const Device& device) const
    {
        const Duration behind = Seconds(std::int64_t{device.clock} - decoded.clock);
        return decoded.clock != 0 && behind > 0s && behind + (now.running - device.heardAt) < datagramLifetime;
    }

    /// Makes this the device's newest datagram of the kind.
    void stamp(Device& device, Tracking& tracking, MessageKind kind) const
    {
        tracking.newestDigest[static_cast<std::size_t>(kind)] = digest();
        device.clock = decoded.clock;
    }

    [[nodiscard]] std::uint32_t digest() const
    {
        const Endpoint& from = datagram.peer;
        return static_cast<std::uint32_t>(fingerprint(datagram.bytes) + fingerprint(from.address.bytes) + from.port);
    }
};

} // namespace meshdeck::fleet
