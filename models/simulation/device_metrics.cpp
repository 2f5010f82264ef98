#include "models/simulation/device_metrics.h"

#include "models/protocol/csmp/tlvs.pb.h"

#include <QtEndian>

namespace meshdeck::simulation {
namespace {

constexpr std::uint32_t ipv6 = 2;
/// The interface ID that the sample programs of Cisco's agent give as every device's parent.
constexpr std::uint64_t sampleParent = 0x0A0027FFFE3B2AB1;
constexpr std::uint64_t linkLocalPrefix = 0xFE80ULL << 48;

std::string bigEndian(std::uint64_t value)
{
    std::string bytes(8, '\0');
    qToBigEndian<quint64>(value, bytes.data());
    return bytes;
}

/// In the documentation range, 2001:db8::/32.
std::uint64_t prefixOf(const Node& node)
{
    return 0x20010DB8ULL << 32 | node.pan;
}

std::uint32_t secondsOf(Duration duration)
{
    return static_cast<std::uint32_t>(std::chrono::floor<Seconds>(duration).count());
}

} // namespace

std::span<const csmp::TlvId> DeviceMetrics::offered()
{
    using namespace csmp::tlv;
    static constexpr std::array ids{deviceId, hardwareDesc,     interfaceDesc, ipAddress,  ipRoute,    currentTime,
                                    uptime,   interfaceMetrics, rplMetrics,    wpanStatus, rplInstance};
    return ids;
}

void DeviceMetrics::restart(Now now)
{
    m_bootedAt = m_driftedAt = now.running;
    m_octetsIn = m_octetsOut = m_errorsIn = 0;
}

void DeviceMetrics::drift(Now now)
{
    Rng& rng = m_world->rng;
    const double seconds = std::chrono::duration<double>(now.running - std::exchange(m_driftedAt, now.running)).count();
    const double octets = seconds * 12 * (1 + node().children); // A relay carries its children's traffic too.
    m_fading = 0.8 * m_fading + 4 * (rng.fraction() - 0.5);
    m_octetsIn += static_cast<std::uint32_t>(std::llround(octets * (0.5 + rng.fraction())));
    m_octetsOut += static_cast<std::uint32_t>(std::llround(octets * (0.8 + rng.fraction())));
    m_errorsIn += rng.chance((node().linkEtx - 128) / 300.0) ? 1U : 0U;
}

std::string DeviceMetrics::parentAddress() const
{
    if (departures().reportsConstants)
        return bigEndian(linkLocalPrefix) + bigEndian(sampleParent);
    return bigEndian(linkLocalPrefix) + bigEndian(node().parent ? m_world->nodes[*node().parent].eid.interfaceId() : 1);
}

void DeviceMetrics::writeHardware(const std::string& firmware, csmp::TlvWriter& out) const
{
    csmp::HardwareDesc value;
    value.set_entphysicalindex(1);
    value.set_entphysicaldescr(std::string(node().model->description));
    value.set_entphysicalhardwarerev("1.0");
    value.set_entphysicalfirmwarerev(firmware);
    value.set_entphysicalserialnum("SN" + std::to_string(1'000'001 + m_index));
    value.set_entphysicalmfgname(std::string(node().model->maker));
    value.set_entphysicalmodelname(std::string(node().model->name));
    value.set_entphysicalfunction(node().model->function);
    out.add(value);
}

void DeviceMetrics::writeInterfaces(csmp::TlvWriter& out) const
{
    csmp::InterfaceDesc value;
    value.set_ifindex(1);
    value.set_ifname("lo");
    value.set_ifdescr("Loopback");
    value.set_iftype(24);
    if (meshInterface() != 1)
        out.add(value);
    value.set_ifindex(meshInterface());
    value.set_ifname("lowpan");
    value.set_ifdescr("IEEE 802.15.4");
    value.set_iftype(259);
    value.set_ifmtu(1280);
    value.set_ifphysaddress(bigEndian(node().eid.value));
    out.add(value);
}

void DeviceMetrics::writeAddresses(csmp::TlvWriter& out) const
{
    for (int index = 1; const std::uint64_t prefix : {linkLocalPrefix, prefixOf(node())}) {
        csmp::IPAddress value;
        value.set_ipaddressindex(index++);
        value.set_ipaddressaddrtype(ipv6);
        value.set_ipaddressaddr(bigEndian(prefix) + bigEndian(node().eid.interfaceId()));
        value.set_ipaddressifindex(meshInterface());
        value.set_ipaddresspfxlen(64);
        out.add(value);
    }
}

void DeviceMetrics::writeTraffic(csmp::TlvWriter& out) const
{
    csmp::InterfaceMetrics value;
    value.set_ifindex(meshInterface());
    value.set_ifadminstatus(1);
    value.set_ifoperstatus(1);
    value.set_ifinoctets(m_octetsIn);
    value.set_ifoutoctets(m_octetsOut);
    value.set_ifinerrors(m_errorsIn);
    value.set_ifouterrors(0);
    out.add(value);
}

void DeviceMetrics::writeRoute(csmp::TlvWriter& out) const
{
    csmp::IPRoute value;
    value.set_inetcidrrouteindex(1);
    value.set_inetcidrroutedesttype(ipv6);
    value.set_inetcidrroutedest(departures().hasNoDefaultRoute ? parentAddress() : std::string(16, '\0'));
    value.set_inetcidrroutepfxlen(departures().hasNoDefaultRoute ? 64 : 0);
    value.set_inetcidrroutenexthoptype(4);
    value.set_inetcidrroutenexthop(parentAddress());
    value.set_inetcidrrouteifindex(meshInterface());
    out.add(value);
}

void DeviceMetrics::writeLink(csmp::TlvWriter& out) const
{
    const int fading = static_cast<int>(std::lround(m_fading));
    const int worse = std::max(0, -fading) * 4;
    csmp::IPRouteRPLMetrics value;
    value.set_inetcidrrouteindex(1);
    value.set_instanceindex(1);
    value.set_rank(128 + node().pathEtx);
    value.set_hops(node().hops);
    value.set_pathetx(node().pathEtx + worse);
    value.set_linketx(node().linkEtx + worse);
    value.set_rssiforward(node().rssi + fading);
    value.set_rssireverse(node().rssi + fading / 2 + 2);
    value.set_dagsize(node().panSize);
    if (departures().hasNoDefaultRoute)
        value.clear_hops();
    if (departures().reportsConstants) {
        value.set_hops(1);
        value.set_pathetx(2);
        value.set_linketx(2);
        value.set_rssiforward(-69);
        value.set_rssireverse(-59);
    }
    out.add(value);
}

void DeviceMetrics::writePan(csmp::TlvWriter& out, Now now) const
{
    csmp::WPANStatus value;
    value.set_ifindex(meshInterface());
    value.set_ssid("simulated");
    value.set_panid(node().pan);
    value.set_beaconvalid(true);
    value.set_txpower(24);
    value.set_dagsize(node().panSize);
    value.set_lastchanged(secondsOf(now.running - m_bootedAt));
    out.add(value);
}

void DeviceMetrics::writeRplInstance(csmp::TlvWriter& out) const
{
    csmp::RPLInstance value;
    value.set_instanceindex(1);
    value.set_dodagid(bigEndian(prefixOf(node())) + bigEndian(1));
    value.set_rank(128 + node().pathEtx);
    value.set_parentcount(1);
    csmp::RPLParent& parent = *value.add_parents();
    parent.set_parentindex(1);
    parent.set_ipv6addresslocal(parentAddress());
    parent.set_linketx(node().linkEtx);
    parent.set_hops(node().hops - 1);
    out.add(value);
}

bool DeviceMetrics::write(const csmp::TlvId& id, const std::string& firmware, csmp::TlvWriter& out, Now now) const
{
    using namespace csmp::tlv;
    if (std::ranges::count(offered(), id) == 0)
        return false;
    switch (id.type) {
    case hardwareDesc.type: writeHardware(firmware, out); break;
    case interfaceDesc.type: writeInterfaces(out); break;
    case ipAddress.type: writeAddresses(out); break;
    case interfaceMetrics.type: writeTraffic(out); break;
    case ipRoute.type: writeRoute(out); break;
    case rplMetrics.type: writeLink(out); break;
    case wpanStatus.type: writePan(out, now); break;
    case rplInstance.type: writeRplInstance(out); break;
    case deviceId.type: {
        csmp::DeviceID value;
        value.set_type(1);
        value.set_id(node().eid.toStdString());
        out.add(value);
        break;
    }
    case currentTime.type: {
        csmp::CurrentTime value;
        value.set_posix(secondsOf(now.wall.time_since_epoch()));
        out.add(value);
        break;
    }
    default: {
        csmp::Uptime value;
        value.set_sysuptime(secondsOf(now.running - m_bootedAt));
        out.add(value);
    }
    }
    return true;
}

} // namespace meshdeck::simulation
