#include "models/fleet/policy.h"

#include "models/protocol/csmp/tlvs.pb.h"

#include <QtEndian>

namespace meshdeck::fleet {
namespace {

std::vector<csmp::TlvId> idsOf(const google::protobuf::RepeatedPtrField<std::string>& texts)
{
    std::vector<csmp::TlvId> ids;
    for (const std::string& text : texts) {
        if (const auto id = csmp::TlvId::fromString(text))
            ids.push_back(*id);
    }
    return ids;
}

std::uint64_t digestOf(std::uint32_t report, Seconds interval, const std::vector<csmp::TlvId>& ids)
{
    if (interval == 0s)
        return 0;
    std::uint64_t sum = 0;
    const auto add = [&](std::uint32_t role, std::uint64_t value) {
        const std::array words{qToLittleEndian<quint64>(report << 1 | role), qToLittleEndian<quint64>(value)};
        sum += fingerprint({reinterpret_cast<const std::uint8_t*>(words.data()), sizeof words});
    };
    add(0, static_cast<std::uint64_t>(interval.count()));
    for (const csmp::TlvId& id : ids)
        add(1, std::uint64_t{id.enterprise.value_or(0)} << 32 | id.type);
    return sum;
}

} // namespace

ReportSubscription ReportSubscription::fromTlv(const csmp::ReportSubscribe& value)
{
    return {Seconds(value.interval()), idsOf(value.tlvid()), Seconds(value.intervalheartbeat()),
            idsOf(value.tlvidheartbeat())};
}

void ReportSubscription::writeTo(csmp::TlvWriter& payload) const
{
    csmp::ReportSubscribe value;
    value.set_interval(static_cast<std::uint32_t>(interval.count()));
    for (const csmp::TlvId& id : tlvs)
        value.add_tlvid(id.toString());
    // Also when 0: a device may take an absent field as "leave it as it is".
    value.set_intervalheartbeat(static_cast<std::uint32_t>(heartbeatInterval.count()));
    if (heartbeatInterval > 0s) {
        for (const csmp::TlvId& id : heartbeatTlvs)
            value.add_tlvidheartbeat(id.toString());
    }
    payload.add(value);
}

std::uint64_t ReportSubscription::digest() const
{
    return digestOf(0, interval, tlvs) + digestOf(1, heartbeatInterval, heartbeatTlvs);
}

Endpoint Policy::serverOf(const Endpoint& source) const
{
    const IpAddress& address = source.address;

    const bool wouldReachUs = address.isLoopback() && ownPort == devicePort.number;
    if (devicePort.rule == DevicePort::Rule::Source || (isTunnelled && isTunnelled(source)) ||
        (devicePort.rule == DevicePort::Rule::Automatic && (isSimulated(address) || wouldReachUs)))
        return source;
    return {address, devicePort.number, source.interface};
}

std::string Policy::withBasePath(const std::string& url) const
{
    const bool hasPath = std::ranges::count(url, '/') > 2;
    return hasPath ? url : url + basePath;
}

const MulticastRoute* Policy::multicastRouteOf(std::int32_t number, std::optional<std::int32_t> id) const
{
    if (const auto own = multicastOfPans.find(number); own != multicastOfPans.end())
        return &own->second;
    const auto byId = multicast.find(multicast.contains(id) ? id : std::nullopt);
    return byId == multicast.end() ? nullptr : &byId->second;
}

std::optional<Endpoint> Policy::multicastOf(const Device& device,
                                            const std::function<std::uint32_t(const QString&)>& indexOf) const
{
    if (isTunnelled && isTunnelled(device.endpoint))
        return std::nullopt;
    const std::uint16_t port = serverOf(device.endpoint).port;
    if (isSimulated(device.endpoint.address)) {
        if (!device.link.pan)
            return std::nullopt;
        return Endpoint{simulatedGroup(static_cast<std::uint32_t>(*device.link.pan)), port, indexOf("lo")};
    }
    const MulticastRoute* route = multicastRouteOf(device.panNumber(), device.link.pan.toOptional());
    if (!route)
        return std::nullopt;
    const auto& [address, name] = *route;
    const std::uint32_t interface = name.isEmpty() ? 0 : indexOf(name);
    return name.isEmpty() || interface != 0 ? std::optional(Endpoint{address, port, interface}) : std::nullopt;
}

} // namespace meshdeck::fleet
