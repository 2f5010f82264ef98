#pragma once

#include "models/base/endpoint.h"
#include "models/base/time.h"
#include "models/fleet/device.h"
#include "models/protocol/csmp/tlv.h"
#include <functional>
#include <map>

namespace meshdeck::csmp {
class ReportSubscribe;
}

namespace meshdeck::fleet {

/// What devices are asked to report, and how often (§4.4).
struct ReportSubscription {
    /// No device is asked for a longer one, and none is believed that claims it.
    static constexpr Seconds longestInterval = 7 * 24h;

    Seconds interval = 15min;
    std::vector<csmp::TlvId> tlvs{csmp::tlv::uptime,           csmp::tlv::interfaceMetrics, csmp::tlv::rplMetrics,
                                  csmp::tlv::ipRoute,          csmp::tlv::wpanStatus,       csmp::tlv::groupInfo,
                                  csmp::tlv::firmwareImageInfo};
    Seconds heartbeatInterval{}; ///< 0 for no heartbeat.
    std::vector<csmp::TlvId> heartbeatTlvs{csmp::tlv::uptime};

    [[nodiscard]] static ReportSubscription fromTlv(const csmp::ReportSubscribe& value);
    void writeTo(csmp::TlvWriter& payload) const;

    /// The same for subscriptions that ask for the same, in whatever order.
    [[nodiscard]] std::uint64_t digest() const;
    [[nodiscard]] bool isPlausible() const { return std::max(interval, heartbeatInterval) <= longestInterval; }
};

enum class Admission { Inventory, All };

/// Which port of a device requests go to.
struct DevicePort {
    enum class Rule { Automatic, Source, Fixed };
    Rule rule = Rule::Automatic;
    std::uint16_t number = csmp::defaultPort;
};

/// Where requests to all devices of a PAN go.
struct MulticastRoute {
    IpAddress address;
    QString interface; ///< Empty to leave it to the routing table.
};

/// By PAN. The empty key is for all others.
using MulticastRoutes = std::map<std::optional<std::int32_t>, MulticastRoute>;

/// How the service treats devices.
struct Policy {
    Admission admission = Admission::Inventory;
    ReportSubscription subscription;
    Seconds clockTolerance = 1h;
    Seconds answerTimeout = 10s;
    DevicePort devicePort;
    std::uint16_t ownPort = csmp::defaultPort;
    std::string basePath;       ///< Of the service's resources (§3.3.1). These three are empty for none.
    std::string deviceBasePath; ///< Of the devices'.
    std::string redirect;       ///< The URL of another manager, to which devices that register are sent.
    MulticastRoutes multicast;
    std::map<std::int32_t, MulticastRoute> multicastOfPans; ///< By their numbers. It goes before `multicast`.

    /// Whether a device is reached through the tunnel that it sends from, and so hears no multicast. May be null.
    std::function<bool(const Endpoint&)> isTunnelled;

    /// Where a device that was heard from `source` serves its own resources.
    [[nodiscard]] Endpoint serverOf(const Endpoint& source) const;
    /// A service's URL with the base path, unless it has a path of its own.
    [[nodiscard]] std::string withBasePath(const std::string& url) const;
    /// Of the PAN with this number and this PAN ID. Null if it has none.
    [[nodiscard]] const MulticastRoute* multicastRouteOf(std::int32_t number, std::optional<std::int32_t> id) const;
    /// Where the device's PAN hears multicast, if anywhere. `indexOf` gives 0 for an interface that does not exist.
    [[nodiscard]] std::optional<Endpoint>
    multicastOf(const Device& device, const std::function<std::uint32_t(const QString&)>& indexOf) const;
};

using MulticastOf = std::function<std::optional<Endpoint>(const Device&)>;

} // namespace meshdeck::fleet
