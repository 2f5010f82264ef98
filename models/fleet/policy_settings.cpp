#include "models/fleet/policy_settings.h"

#include "models/base/text.h"
#include "models/protocol/csmp/catalog.h"
#include <QRegularExpression>
#include <QUrl>

namespace meshdeck::fleet {
namespace {

constexpr qsizetype maxSubscribedTlvs = 15; // Cisco's agent drops the rest.

QString formatTlvList(const std::vector<csmp::TlvId>& ids)
{
    QStringList names;
    for (const csmp::TlvId& id : ids)
        names << (csmp::findTlv(csmp::nameOf(id)) ? csmp::nameOf(id) : QString::number(id.type));
    return names.join(", ");
}

Result<std::vector<csmp::TlvId>> parseTlvList(const QString& text)
{
    const QStringList names = text.split(QRegularExpression("[,\\s]+"), Qt::SkipEmptyParts);
    if (names.isEmpty() || names.size() > maxSubscribedTlvs)
        return fail(Text::tr("A report holds 1 to %1 TLVs.").arg(maxSubscribedTlvs));
    std::vector<csmp::TlvId> ids;
    for (const QString& name : names) {
        const auto id = csmp::findTlv(name);
        if (!id)
            return fail(id);
        if (std::ranges::count(ids, *id) == 0)
            ids.push_back(*id);
    }
    return ids;
}

QString formatDevicePort(const DevicePort& port)
{
    if (port.rule == DevicePort::Rule::Fixed)
        return QString::number(port.number);
    return port.rule == DevicePort::Rule::Source ? "source" : "auto";
}

Result<DevicePort> parseDevicePort(const QString& text)
{
    if (text == "auto")
        return DevicePort{DevicePort::Rule::Automatic};
    if (text == "source")
        return DevicePort{DevicePort::Rule::Source};
    if (const std::uint16_t number = text.toUShort(); number != 0)
        return DevicePort{DevicePort::Rule::Fixed, number};
    return fail(Text::tr("“%1” is not a port from 1 to 65535, source or auto.").arg(text));
}

QString formatMulticastRoutes(const MulticastRoutes& routes)
{
    QStringList entries;
    for (const auto& [pan, route] : routes) {
        QString entry = (pan ? QString::number(*pan) : "*") + '=' + route.address.toString();
        if (!route.interface.isEmpty())
            entry += '%' + route.interface;
        entries << entry;
    }
    return settings::orOff(entries.join(", "));
}

Result<MulticastRoutes> parseMulticastRoutes(const QString& text)
{
    static const QRegularExpression shape(
        R"(^(?:(\*|\d{1,5}|0x[0-9a-f]{1,4})\s*=\s*)?([^%\s]+)(?:%([\w.:@-]{1,15}))?\z)",
        QRegularExpression::CaseInsensitiveOption);
    MulticastRoutes routes;
    if (settings::meansOff(text))
        return routes;
    for (const QString& entry : text.split(QRegularExpression("[,;]"), Qt::SkipEmptyParts)) {
        const QRegularExpressionMatch match = shape.match(entry.trimmed());
        const auto address = IpAddress::parse(match.captured(2));
        if (!address || !address->isMulticast())
            return fail(Text::tr("“%1” is not a PAN and a multicast address. Write it like 101=ff03::fc%eth0, with * "
                                 "for every other PAN.")
                            .arg(entry.trimmed()));
        const QString written = match.captured(1);
        bool isNumber = false;
        const int number = written.toInt(&isNumber, written.startsWith("0x", Qt::CaseInsensitive) ? 16 : 10);
        const std::optional<std::int32_t> pan = isNumber ? std::optional(number) : std::nullopt;
        if (routes.contains(pan))
            return fail(Text::tr("The PAN of “%1” is given twice.").arg(entry.trimmed()));
        routes[pan] = {*address, match.captured(3)};
    }
    return routes;
}

QString formatBasePath(const std::string& path)
{
    return path.empty() ? "/" : toText(path);
}

Result<std::string> parseBasePath(const QString& text)
{
    static const QRegularExpression shape(R"(^[\w.~/-]{0,32}\z)");
    const QStringList segments = text.split('/', Qt::SkipEmptyParts);
    if (!shape.match(text).hasMatch() || segments.contains(".."))
        return fail(Text::tr("A base path is like /csmp, with up to 32 letters, digits and . _ ~ - /."));
    if (segments == QStringList{"o"})
        return fail(Text::tr("The draft reserves the base path /o."));
    return segments.isEmpty() ? std::string() : '/' + segments.join('/').toStdString();
}

QString formatRedirect(const std::string& url)
{
    return settings::orOff(toText(url));
}

Result<std::string> parseRedirect(const QString& text)
{
    if (settings::meansOff(text))
        return std::string();
    const QUrl url(text, QUrl::StrictMode);
    if (!url.isValid() || url.host().isEmpty() || url.scheme() != "coap" || text.size() > 200)
        return fail(Text::tr("It must be a URL such as coap://[2001:db8::1]:61628, or off."));
    return text.toStdString();
}

settings::Table<Policy> declarePolicySettings()
{
    settings::Table<Policy> table(Text::phrase("Devices and admission"));
    table.add({"admit", Text::phrase("Admit"),
               Text::phrase("Which devices may register. Refused ones wait on the overview.")},
              &Policy::admission,
              settings::eitherOf(Admission::Inventory, {"inventory", Text::phrase("Only devices in the inventory")},
                                 Admission::All, {"all", Text::phrase("Any device (for a lab)")}));
    table.add({"device_port", Text::phrase("Device port"),
               Text::phrase("Where devices take requests: a port, source for the one they send from, or auto.")},
              &Policy::devicePort, {"PORT|source|auto", formatDevicePort, parseDevicePort});
    table.add({"base_path", Text::phrase("Base path"),
               Text::phrase("In front of the service's /r and /c, such as /csmp. A lone / is none.")},
              &Policy::basePath, {"PATH", formatBasePath, parseBasePath});
    table.add({"device_base_path", Text::phrase("Device base path"),
               Text::phrase("In front of the devices' /c. A lone / is none.")},
              &Policy::deviceBasePath, {"PATH", formatBasePath, parseBasePath});
    table.add({"redirect", Text::phrase("Redirect to"),
               Text::phrase("Another manager's URL, for devices whose profile follows redirects; or off.")},
              &Policy::redirect, {"URL|off", formatRedirect, parseRedirect});
    table.add(
        {"multicast", Text::phrase("Multicast"),
         Text::phrase("Where each PAN hears multicast, such as 101=ff03::fc%eth0. A * stands for every other PAN.")},
        &Policy::multicast, {"PAN=GROUP%INTERFACE,…|off", formatMulticastRoutes, parseMulticastRoutes});
    table.add({"answer_timeout", Text::phrase("Answer timeout"),
               Text::phrase("For each of a request's three attempts. A device that has been slower gets more.")},
              &Policy::answerTimeout, settings::wholeSeconds(1s, 10min));
    table.add(
        {"clock_tolerance", Text::phrase("Clock tolerance"),
         Text::phrase("How far off a device's clock may be. A signature holds, and could be replayed, for that long.")},
        &Policy::clockTolerance, settings::wholeSeconds(10s, 36500 * 24h));
    table.warnOf("admit", Text::phrase("Any device that can reach the service may join the fleet."), "all");
    table.warnOf("device_port", Text::phrase("Devices that listen on another port get no command and no update."));
    table.warnOf("base_path", Text::phrase("Devices that send to the present path are cut off."));
    table.warnOf("device_base_path", Text::phrase("Devices that use another path get no command and no update."));
    table.warnOf(
        "redirect",
        Text::phrase("While it has a URL, devices that register are sent there, and are lost to this service."));
    table.warnOf("clock_tolerance", Text::phrase("A shorter time cuts off devices whose clocks are wrong. A longer one "
                                                 "lets commands be replayed for longer."));
    return table;
}

settings::Table<ReportSubscription> declareReportSettings()
{
    settings::Table<ReportSubscription> table(Text::phrase("Reports"));
    table.add(
        {"report_interval", Text::phrase("Report every"), Text::phrase("A device is Down after three missed reports.")},
        &ReportSubscription::interval, settings::wholeSeconds(1s, ReportSubscription::longestInterval));
    table.add({"report_tlvs", Text::phrase("Report TLVs"), Text::phrase("Up to 15, by name or number.")},
              &ReportSubscription::tlvs, {"TLV,…", formatTlvList, parseTlvList});
    table.add(
        {"heartbeat_interval", Text::phrase("Heartbeat every"), Text::phrase("A second, smaller report; or off.")},
        &ReportSubscription::heartbeatInterval, settings::wholeSeconds(0s, ReportSubscription::longestInterval));
    table.add({"heartbeat_tlvs", Text::phrase("Heartbeat TLVs"), Text::phrase("Up to 15, by name or number.")},
              &ReportSubscription::heartbeatTlvs, {"TLV,…", formatTlvList, parseTlvList});
    return table;
}

} // namespace

const settings::Table<Policy>& policySettings()
{
    static const auto table = declarePolicySettings();
    return table;
}

const settings::Table<ReportSubscription>& reportSettings()
{
    static const auto table = declareReportSettings();
    return table;
}

Policy policyOf(const settings::Settings& all)
{
    Policy policy = all.of(policySettings());
    policy.subscription = all.of(reportSettings());
    return policy;
}

Result<MulticastRoute> parseMulticastRoute(const QString& text)
{
    const auto routes = parseMulticastRoutes(text);
    if (!routes)
        return fail(routes);
    if (routes->size() != 1 || routes->begin()->first)
        return fail(Text::tr("Give one multicast address, such as ff03::1%tun0."));
    return routes->begin()->second;
}

} // namespace meshdeck::fleet
