#include "models/views/device_facts.h"

#include "models/base/endpoint.h"
#include "models/protocol/csmp/describe.h"
#include "models/protocol/csmp/tlvs.pb.h"
#include "models/views/display.h"
#include "models/views/profile_format.h"

#include "models/views/field_format.h"
#include "models/views/tlv_form.h"
#include <QLocale>

namespace meshdeck::views {
namespace {

using Detail = api::GetDevice::Reply;

class Section {
public:
    explicit Section(const QString& title) : m_fact{{title}} {}

    void add(const QString& label, const QString& value, const QString& tooltip = {})
    {
        if (!value.isEmpty())
            m_fact.children.push_back({{label, value}, tooltip});
    }

    void addTo(std::vector<Fact>& sections) const
    {
        if (!m_fact.children.empty())
            sections.push_back(m_fact);
    }

private:
    Fact m_fact;
};

template <typename Value>
std::vector<Value> valuesOf(const Detail& detail, const csmp::TlvId& id)
{
    std::vector<csmp::TlvView> tlvs;
    for (const api::Tlv& tlv : detail.tlvs())
        tlvs.push_back({{tlv.tlv()}, asBytes(tlv.value())});
    return csmp::readAll<Value>(tlvs, id);
}

template <typename Value>
Value firstOf(const Detail& detail, const csmp::TlvId& id)
{
    const std::vector<Value> values = valuesOf<Value>(detail, id);
    return values.empty() ? Value() : values.front();
}

QString when(bool known, const QString& text)
{
    return known ? text : QString();
}

QString addressText(const std::string& bytes)
{
    const auto address = IpAddress::fromBytes(asBytes(bytes));
    return address ? address->toString() : QString();
}

QString sizeText(std::uint32_t bytes)
{
    return QLocale().formattedDataSize(bytes, 1);
}

Section identity(const Detail& detail)
{
    const api::Device& device = detail.device();
    const auto hardware = firstOf<csmp::HardwareDesc>(detail, csmp::tlv::hardwareDesc);
    Section section(Text::tr("Identity"));
    section.add(Text::tr("EID"), shown(device.eid()));
    section.add(Text::tr("Model"), shown(device.model()));
    section.add(Text::tr("Maker"), shown(hardware.entphysicalmfgname()));
    section.add(Text::tr("Function"),
                when(hardware.has_entphysicalfunction(), csmp::deviceFunction(hardware.entphysicalfunction())));
    section.add(Text::tr("Serial"), shown(device.serial()));
    section.add(Text::tr("Labels"), labelsOf(device));
    return section;
}

Section inventoryOf(const api::Device& device)
{
    Section section(Text::tr("Inventory"));
    section.add(Text::tr("Group"),
                QStringList{"%1", Text::tr("%1 (the device differs)"), Text::tr("%1 (the device refused it)")}
                    .value(device.config())
                    .arg(shown(device.group())));
    section.add(Text::tr("Type"), shown(device.device_type()));
    section.add(Text::tr("Function"), shown(device.function()));
    section.add(Text::tr("Position"),
                when(device.has_lat(), QString("%1, %2").arg(device.lat(), 0, 'g', 9).arg(device.lng(), 0, 'g', 9)));
    for (const api::Property& property : device.properties())
        section.add(shown(property.name()), shown(property.value()));
    return section;
}

Section troublesOf(const api::Device& device)
{
    Section section(Text::tr("In the last day"));
    section.add(Text::tr("Reboots"), when(device.has_reboots(), QString::number(device.reboots())));
    section.add(Text::tr("Missed reports"),
                when(device.has_missed_reports(), QString::number(device.missed_reports())));
    section.add(Text::tr("Parent changes"),
                when(device.has_parent_changes(), QString::number(device.parent_changes())));
    return section;
}

Section addedFieldsOf(const api::Device& device)
{
    Section section(Text::tr("Fields"));
    for (const auto& [name, value] : std::map(device.fields().begin(), device.fields().end()))
        section.add(shown(name), formatValue(value));
    return section;
}

QString clockText(const Detail& detail)
{
    const auto tlv = std::ranges::find(detail.tlvs(), csmp::tlv::currentTime.type, &api::Tlv::tlv);
    const std::uint32_t clock = csmp::posixTimeOf(firstOf<csmp::CurrentTime>(detail, csmp::tlv::currentTime));
    if (clock == 0)
        return {};
    const Duration ahead = Instant(Seconds(clock)) - fromUnixMillis(tlv->received_ms());
    if (std::chrono::abs(ahead) < 1min)
        return {};
    return (ahead > 0s ? Text::tr("%1 ahead") : Text::tr("%1 behind")).arg(formatDuration(ahead));
}

Section connection(const Detail& detail, Instant now)
{
    Section section(Text::tr("Connection"));
    if (!detail.device().has_last_seen_ms()) {
        section.add(Text::tr("Last seen"), Text::tr("Never"));
        return section;
    }
    const Instant seen = fromUnixMillis(detail.device().last_seen_ms());
    const auto uptime = firstOf<csmp::Uptime>(detail, csmp::tlv::uptime);
    section.add(Text::tr("Last seen"), formatRelative(seen, now), formatAbsolute(seen));
    section.add(Text::tr("Outage"),
                when(detail.device().has_incident(), Text::tr("Part of incident %1").arg(detail.device().incident())));
    section.add(Text::tr("Address"),
                (detail.shares_address() ? Text::tr("%1 (shared)") : "%1").arg(shown(detail.source())));
    section.add(Text::tr("Reports every"), formatDuration(Seconds(detail.report_interval_s())));
    section.add(Text::tr("Heartbeat every"),
                when(detail.heartbeat_interval_s() > 0, formatDuration(Seconds(detail.heartbeat_interval_s()))));
    section.add(Text::tr("Uptime"), when(uptime.has_sysuptime(), formatDuration(Seconds(uptime.sysuptime()))),
                Text::tr("When it last reported"));
    section.add(Text::tr("Clock"), clockText(detail),
                Text::tr("A device ignores the service if its clock is off by more than the clock tolerance."));
    return section;
}

Section radioLink(const Detail& detail)
{
    const api::Device& device = detail.device();
    const auto link = firstOf<csmp::IPRouteRPLMetrics>(detail, csmp::tlv::rplMetrics);
    const auto pan = firstOf<csmp::WPANStatus>(detail, csmp::tlv::wpanStatus);
    const auto route = firstOf<csmp::IPRoute>(detail, csmp::tlv::ipRoute);
    Section section(Text::tr("Radio link"));
    section.add(Text::tr("PAN"),
                when(device.has_pan(), pan.ssid().empty()
                                           ? QString::number(device.pan())
                                           : QString("%1 · %2").arg(device.pan()).arg(shown(pan.ssid()))));
    section.add(Text::tr("Parent"),
                detail.has_parent() ? shown(detail.parent()) : addressText(route.inetcidrroutenexthop()));
    section.add(Text::tr("Hops"), when(device.has_hops(), QString::number(device.hops())));
    section.add(Text::tr("RSSI"),
                when(link.has_rssiforward(),
                     link.has_rssireverse()
                         ? Text::tr("%1 dBm forward, %2 reverse").arg(link.rssiforward()).arg(link.rssireverse())
                         : Text::tr("%1 dBm").arg(link.rssiforward())));
    section.add(Text::tr("ETX"),
                when(link.has_linketx() && link.has_pathetx(),
                     Text::tr("%1 link, %2 path").arg(etxText(link.linketx()), etxText(link.pathetx()))),
                etxExplanation());
    return section;
}

Section firmwareSlots(const Detail& detail)
{
    Section section(Text::tr("Firmware slots"));
    const auto images = valuesOf<csmp::FirmwareImageInfo>(detail, csmp::tlv::firmwareImageInfo);
    if (images.empty())
        section.add(Text::tr("Running", "firmware slot"), shown(detail.device().firmware()));
    for (const csmp::FirmwareImageInfo& image : images) {
        const QString slot = Text::tr("Slot %1").arg(image.index());
        if (image.filehash().find_first_not_of('\0') == std::string::npos && image.version().empty()) {
            section.add(slot, Text::tr("Empty"));
            continue;
        }
        const bool incomplete = !image.isrunning() && !image.bitmap().empty();
        QStringList parts{shown(image.version()),
                          when(image.isrunning(), Text::tr("running")),
                          when(image.isdefault(), Text::tr("backup")),
                          when(incomplete, Text::tr("being received")),
                          when(image.loadtime() > 1 && !image.isrunning(),
                               Text::tr("loads %1").arg(formatAbsolute(Instant(Seconds(image.loadtime()))))),
                          when(image.filesize() > 0, sizeText(image.filesize()))};
        parts.removeAll(QString());
        section.add(slot, parts.join(" · "), shown(image.filename()) + '\n' + toHex(asBytes(image.filehash())));
    }
    return section;
}

Section profileOf(const Detail& detail)
{
    Section section(Text::tr("Profile"));
    if (detail.has_profile() && detail.device().has_last_seen_ms()) {
        for (const Fact& fact : views::factsOf(detail.profile()))
            section.add(fact.cells[0], fact.cells[1], fact.tooltip);
    }
    return section;
}

Section interfaces(const Detail& detail)
{
    Section section(Text::tr("Interfaces"));
    const auto addresses = valuesOf<csmp::IPAddress>(detail, csmp::tlv::ipAddress);
    const auto metrics = valuesOf<csmp::InterfaceMetrics>(detail, csmp::tlv::interfaceMetrics);
    for (const auto& interface : valuesOf<csmp::InterfaceDesc>(detail, csmp::tlv::interfaceDesc)) {
        section.add(shown(interface.ifname()), interface.ifdescr().empty()
                                                   ? Text::tr("Interface %1").arg(interface.ifindex())
                                                   : shown(interface.ifdescr()));
        for (const csmp::IPAddress& address : addresses) {
            if (address.ipaddressifindex() == interface.ifindex())
                section.add({}, addressText(address.ipaddressaddr()));
        }
        for (const csmp::InterfaceMetrics& traffic : metrics) {
            if (traffic.ifindex() == interface.ifindex() && traffic.has_ifinoctets())
                section.add(
                    {}, Text::tr("%1 in, %2 out").arg(sizeText(traffic.ifinoctets()), sizeText(traffic.ifoutoctets())));
        }
    }
    return section;
}

std::vector<Fact> factsOf(const std::vector<csmp::DescribedField>& fields)
{
    std::vector<Fact> facts;
    facts.reserve(fields.size());
    for (const csmp::DescribedField& field : fields)
        facts.push_back({{field.name, field.value}, {}, factsOf(field.children)});
    return facts;
}

} // namespace

std::vector<Fact> summaryOf(const Detail& detail, Instant now)
{
    std::vector<Fact> sections;
    for (const Section& section : {identity(detail), connection(detail, now), radioLink(detail),
                                   addedFieldsOf(detail.device()), troublesOf(detail.device()), firmwareSlots(detail),
                                   profileOf(detail), inventoryOf(detail.device()), interfaces(detail)})
        section.addTo(sections);
    return sections;
}

std::vector<Fact> registrationsOf(const Detail& detail, Instant now)
{
    std::vector<Fact> rows;
    for (const api::GetDevice::Registration& registration : detail.registrations()) {
        const Instant time = fromUnixMillis(registration.time_ms());
        rows.push_back({{formatRelative(time, now),
                         registration.has_reason() ? csmp::registrationReason(registration.reason()).toString()
                                                   : Text::tr("Not given"),
                         shown(registration.firmware()), shown(registration.source())},
                        formatAbsolute(time) + '\n' + shown(registration.source())});
    }
    return rows;
}

std::vector<Fact> tlvsOf(const Detail& detail, Instant now)
{
    std::vector<Fact> rows;
    for (const api::Tlv& tlv : detail.tlvs()) {
        const Instant time = fromUnixMillis(tlv.received_ms());
        rows.push_back({{headingOf(tlv), formatRelative(time, now)},
                        formatAbsolute(time),
                        factsOf(csmp::describe(idOf(tlv), asBytes(tlv.value())))});
    }
    return rows;
}

} // namespace meshdeck::views
