#pragma once

#include "models/fleet/device.h"
#include "models/fleet/policy.h"
#include "models/protocol/csmp/catalog.h"

#include <absl/container/inlined_vector.h>

namespace meshdeck::fleet {

/// What one payload from a device says about it. The TLVs point into the payload.
struct DevicePayload {
    struct Hardware {
        QString model;
        QString maker;
        QString serial;
        QString firmware;
    };
    struct Traffic {
        std::int32_t interface = 0;
        std::uint32_t in = 0;
        std::uint32_t out = 0;
    };
    struct RunningImage {
        QString version;
        QString hardware;
        Bytes hash;
        QString subHardware;
    };

    std::vector<csmp::TlvView> tlvs;
    std::optional<Eui64> eid;
    std::optional<std::string> session;
    bool hasTwoEids = false;
    bool hasTwoSessions = false;
    std::uint32_t clock = 0;
    std::optional<std::uint32_t> registrationReason;
    std::optional<Groups> groups;
    std::optional<ReportSubscription> subscription;
    bool tellsHeartbeat = false; ///< In its subscription. Cisco's agent has no such fields.
    std::optional<Hardware> hardware;
    std::optional<RunningImage> runningImage;
    MeshPosition link;
    std::string network; ///< These two are as in `PanIdentity`.
    std::optional<IpAddress> dodag;
    /// The field and value of a number that was left out of `link`, because it cannot be a measurement.
    std::optional<std::pair<const char*, std::int64_t>> impossible;
    std::optional<std::uint32_t> uptime;
    absl::InlinedVector<Traffic, 2> traffic;

    /// Fails if any TLV is malformed, so that a damaged datagram is taken whole or not at all.
    [[nodiscard]] static Result<DevicePayload> read(ByteView payload, csmp::ValueParser& parser);

    [[nodiscard]] bool has(const csmp::TlvId& id) const;
    /// For interface 0, which stands for an unknown one, that of the highest number, since loopback comes first.
    [[nodiscard]] std::optional<Traffic> trafficOf(std::int32_t interface) const;
};

} // namespace meshdeck::fleet
