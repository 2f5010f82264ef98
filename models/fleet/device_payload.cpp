#include "models/fleet/device_payload.h"

#include "models/base/text.h"
#include "models/protocol/csmp/describe.h"
#include "models/protocol/csmp/tlvs.pb.h"

namespace meshdeck::fleet {
namespace {

/// For the columns of the device table. The journal keeps the whole text.
QString shortText(const std::string& text)
{
    constexpr std::size_t maxBytes = 128;
    std::string_view kept = std::string_view(text).substr(0, maxBytes);
    while (kept.ends_with('\0'))
        kept.remove_suffix(1);
    return QString::fromUtf8(kept.data(), std::ssize(kept));
}

std::uint64_t interfaceIdOf(const std::string& address)
{
    const auto parsed = IpAddress::fromBytes(asBytes(address));
    return parsed && !parsed->isV4() ? parsed->interfaceId() : 0;
}

void noteGroup(DevicePayload& decoded, std::uint32_t type, std::uint32_t id)
{
    Groups& groups = decoded.groups ? *decoded.groups : decoded.groups.emplace();
    if (type == Groups::configurationType)
        groups.configuration = id;
    else if (type == Groups::firmwareType)
        groups.firmware = id;
}

void noteReportedNumbers(DevicePayload& decoded, const csmp::TlvId& id, const google::protobuf::Message& value)
{
    for (const ReportedNumber& number : reportedNumbers) {
        if (number.tlv != id || decoded.link.*number.member)
            continue;
        const google::protobuf::FieldDescriptor* field = value.GetDescriptor()->FindFieldByName(number.field);
        const google::protobuf::Reflection& reflection = *value.GetReflection();
        if (!reflection.HasField(value, field))
            continue;
        const bool isUnsigned = field->cpp_type() == google::protobuf::FieldDescriptor::CPPTYPE_UINT32;
        const std::int64_t told =
            isUnsigned ? std::int64_t{reflection.GetUInt32(value, field)} : reflection.GetInt32(value, field);
        if (told >= number.least && told <= number.most)
            decoded.link.*number.member = static_cast<std::int32_t>(told);
        else
            decoded.impossible = {number.field, told};
    }
}

void notePanIdentity(DevicePayload& decoded, const csmp::TlvId& id, const google::protobuf::Message& value)
{
    if (id == csmp::tlv::wpanStatus && decoded.network.empty()) {
        const std::string& name = static_cast<const csmp::WPANStatus&>(value).ssid();
        decoded.network =
            name.substr(0, std::min(name.find('\0'), PanIdentity::longestName)); // Some pad it with zeros.
    } else if (id == csmp::tlv::rplInstance && !decoded.dodag) {
        const auto dodag = IpAddress::fromBytes(asBytes(static_cast<const csmp::RPLInstance&>(value).dodagid()));
        if (dodag && !dodag->isUnspecified())
            decoded.dodag = dodag;
    }
}

/// Tables list the preferred parent and the mesh interface first, so the first entry that says something counts.
/// `otherNextHop` is that of the first route with a prefix, on which Renesas' port reports its parent.
void noteLink(MeshPosition& link, std::uint64_t& otherNextHop, const csmp::TlvId& id,
              const google::protobuf::Message& value)
{
    if (id == csmp::tlv::wpanStatus && link.meshInterface == 0) {
        link.meshInterface = static_cast<const csmp::WPANStatus&>(value).ifindex();
    } else if (id == csmp::tlv::ipAddress && link.interfaceId == 0) {
        const auto address = IpAddress::fromBytes(asBytes(static_cast<const csmp::IPAddress&>(value).ipaddressaddr()));
        if (address && address->isLinkLocal())
            link.interfaceId = address->interfaceId();
    } else if (id == csmp::tlv::ipRoute && link.parent == 0) {
        const auto& route = static_cast<const csmp::IPRoute&>(value);
        if (route.inetcidrroutepfxlen() == 0)
            link.parent = interfaceIdOf(route.inetcidrroutenexthop());
        else if (otherNextHop == 0)
            otherNextHop = interfaceIdOf(route.inetcidrroutenexthop());
    } else if (id == csmp::tlv::rplInstance && link.parent == 0) {
        const auto& instance = static_cast<const csmp::RPLInstance&>(value);
        if (instance.parents_size() > 0)
            link.parent = interfaceIdOf(instance.parents(0).ipv6addresslocal());
    }
}

Result<> note(DevicePayload& decoded, std::uint64_t& otherNextHop, const csmp::TlvId& id,
              const google::protobuf::Message& value)
{
    if (id == csmp::tlv::deviceId) {
        const auto eid = Eui64::parse(static_cast<const csmp::DeviceID&>(value).id());
        if (!eid)
            return fail(eid);
        decoded.hasTwoEids |= decoded.eid && decoded.eid != *eid;
        decoded.eid = *eid;
    } else if (id == csmp::tlv::sessionId) {
        const std::string& session = static_cast<const csmp::SessionID&>(value).id();
        decoded.hasTwoSessions |= decoded.session && decoded.session != session;
        decoded.session = session;
    } else if (id == csmp::tlv::currentTime) {
        decoded.clock = csmp::posixTimeOf(static_cast<const csmp::CurrentTime&>(value));
    } else if (id == csmp::tlv::uptime) {
        if (const auto& uptime = static_cast<const csmp::Uptime&>(value); uptime.has_sysuptime())
            decoded.uptime = uptime.sysuptime();
    } else if (id == csmp::tlv::interfaceMetrics) {
        const auto& metrics = static_cast<const csmp::InterfaceMetrics&>(value);
        if (metrics.has_ifinoctets())
            decoded.traffic.push_back({metrics.ifindex(), metrics.ifinoctets(), metrics.ifoutoctets()});
    } else if (id == csmp::tlv::nmsStatus) {
        if (const auto& status = static_cast<const csmp::NMSStatus&>(value); status.has_lastregreason())
            decoded.registrationReason = status.lastregreason();
    } else if (id == csmp::tlv::groupInfo) {
        const auto& group = static_cast<const csmp::GroupInfo&>(value);
        noteGroup(decoded, group.type(), group.id());
    } else if (id == csmp::tlv::groupAssign) { // §4.3.2 has GroupInfo in a registration, §4.3.3 GroupAssign.
        const auto& group = static_cast<const csmp::GroupAssign&>(value);
        noteGroup(decoded, group.type(), group.id());
    } else if (id == csmp::tlv::reportSubscribe) {
        const auto& subscription = static_cast<const csmp::ReportSubscribe&>(value);
        decoded.subscription = ReportSubscription::fromTlv(subscription);
        decoded.tellsHeartbeat = subscription.has_intervalheartbeat();
    } else if (id == csmp::tlv::hardwareDesc && !decoded.hardware) {
        const auto& hardware = static_cast<const csmp::HardwareDesc&>(value);
        decoded.hardware = {shortText(hardware.entphysicalmodelname()), shortText(hardware.entphysicalmfgname()),
                            shortText(hardware.entphysicalserialnum()), shortText(hardware.entphysicalfirmwarerev())};
    } else if (id == csmp::tlv::firmwareImageInfo) {
        const auto& image = static_cast<const csmp::FirmwareImageInfo&>(value);
        if (image.isrunning()) {
            const ByteView hash = image.filehash().size() == 32 ? asBytes(image.filehash()) : ByteView();
            decoded.runningImage = {shortText(image.version()), shortText(image.hwinfo().hwid()), toBytes(hash),
                                    shortText(image.hwinfo().vendorhwid())};
        }
    } else {
        noteReportedNumbers(decoded, id, value);
        notePanIdentity(decoded, id, value);
        noteLink(decoded.link, otherNextHop, id, value);
    }
    return {};
}

} // namespace

Result<DevicePayload> DevicePayload::read(ByteView payload, csmp::ValueParser& parser)
{
    auto tlvs = csmp::splitTlvs(payload);
    if (!tlvs)
        return fail(tlvs);
    DevicePayload decoded{.tlvs = std::move(*tlvs)};
    std::uint64_t otherNextHop = 0;
    for (const csmp::TlvView& tlv : decoded.tlvs) {
        const auto value = parser.parse(tlv);
        if (!value)
            return fail(value);
        if (!*value)
            continue;
        if (const auto noted = note(decoded, otherNextHop, tlv.id, **value); !noted)
            return fail(noted);
    }
    if (decoded.link.parent == 0)
        decoded.link.parent = otherNextHop;
    return decoded;
}

std::optional<DevicePayload::Traffic> DevicePayload::trafficOf(std::int32_t interface) const
{
    const auto* found = interface == 0 ? std::ranges::max_element(traffic, {}, &Traffic::interface)
                                       : std::ranges::find(traffic, interface, &Traffic::interface);
    return found == traffic.end() ? std::nullopt : std::optional(*found);
}

bool DevicePayload::has(const csmp::TlvId& id) const
{
    return std::ranges::find(tlvs, id, &csmp::TlvView::id) != tlvs.end();
}

} // namespace meshdeck::fleet
