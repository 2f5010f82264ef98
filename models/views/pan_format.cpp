#include "models/views/pan_format.h"

#include "models/views/display.h"

#include <QLocale>

namespace meshdeck::views {
namespace {

/// Of the radio's capacity. Beyond it, queues at the border router begin to overflow at peaks.
constexpr double highReportLoad = 0.7;

QString packetRate(double packets)
{
    return QLocale().toString(packets, 'f', 1);
}

QString wholePercent(double share)
{
    return QString("%1%").arg(QLocale().toString(100 * share, 'f', 0));
}

QString airtimeText(const api::Pan& pan)
{
    const api::Pan::Airtime& by = pan.airtime();
    const QString used =
        packetRate(by.commands() + by.rollouts() + by.configuration() + by.probes() + by.observations());
    return pan.has_budget() ? Text::tr("%1 of %2").arg(used, QLocale().toString(pan.budget())) : used;
}

Fact borderRouterFacts(const api::Pan::BorderRouter& router)
{
    return {{Text::tr("Border router")},
            {},
            {{{Text::tr("Reported"), formatRelative(fromUnixMillis(router.reported_ms()), wallClock())}},
             {{Text::tr("Nodes"), formatCount(router.nodes())}},
             {{Text::tr("Sleepy"), formatCount(router.sleepy())}},
             {{Text::tr("Never registered"), formatCount(router.unregistered())}},
             {{Text::tr("Duty cycle"), router.has_duty_cycle()
                                           ? Text::tr("%1%").arg(QLocale().toString(100 * router.duty_cycle(), 'f', 1))
                                           : Text::tr("Not known")}}}};
}

} // namespace

QString panTitle(const api::Pan& pan)
{
    if (!pan.name().empty())
        return shown(pan.name());
    return pan.id() == pan.pan() ? QString::number(pan.pan()) : QString("%1 (#%2)").arg(pan.pan()).arg(pan.id());
}

std::string panReference(std::int32_t number)
{
    return '#' + std::to_string(number);
}

QStringList panColumns()
{
    return {"PAN",
            Text::tr("Network"),
            Text::tr("Devices"),
            Text::tr("Up"),
            Text::tr("Down"),
            Text::tr("Depth"),
            Text::tr("RSSI"),
            Text::tr("Reports arriving"),
            Text::tr("Report load"),
            Text::tr("Packets a second")};
}

Fact panRow(const api::Pan& pan)
{
    const QString unknown = "–";
    Fact row{{panTitle(pan), shown(pan.network()), formatCount(pan.devices()), formatCount(pan.up()),
              formatCount(pan.down()), pan.has_depth() ? QString::number(pan.depth()) : unknown,
              pan.has_rssi() ? Text::tr("%1 dBm").arg(pan.rssi()) : unknown,
              pan.has_report_success() ? wholePercent(pan.report_success()) : unknown,
              pan.radio() == "lab" ? unknown : wholePercent(pan.report_load()), airtimeText(pan)}};
    if (pan.devices() == 0)
        row.mark = api::Device::UNHEARD;
    else if (10 * pan.down() > pan.devices())
        row.mark = api::Device::DOWN;
    else
        row.mark = pan.report_load() > highReportLoad ? api::Device::REGISTERING : api::Device::UP;
    return row;
}

std::vector<Fact> panFacts(const api::Pan& pan)
{
    const api::Pan::Airtime& by = pan.airtime();
    std::vector<Fact> facts{
        {{Text::tr("Packets a second")},
         {},
         {{{Text::tr("Rollouts"), packetRate(by.rollouts())}},
          {{Text::tr("Commands"), packetRate(by.commands())}},
          {{Text::tr("Configuration"), packetRate(by.configuration())}},
          {{Text::tr("Probes"), packetRate(by.probes())}},
          {{Text::tr("Observations"), packetRate(by.observations())}},
          {{Text::tr("Budget"), pan.has_budget() ? QLocale().toString(pan.budget()) : Text::tr("None")}},
          {{Text::tr("Found pace"), pan.has_pace() ? packetRate(pan.pace()) : Text::tr("Not yet known")}}}},
        {{Text::tr("Network")},
         {},
         {{{Text::tr("PAN ID"), QString::number(pan.pan())}},
          {{"DODAG", pan.dodag().empty() ? Text::tr("Not yet known") : shown(pan.dodag())}},
          {{Text::tr("Radio"), shown(pan.radio())}},
          {{Text::tr("Multicast"),
            pan.multicast().empty() ? Text::tr("As in the settings") : shown(pan.multicast())}}}}};
    if (pan.has_border_router())
        facts.push_back(borderRouterFacts(pan.border_router()));
    return facts;
}

QString panWarning(const api::Pan& pan)
{
    QStringList warnings;
    if (pan.report_load() > highReportLoad) {
        warnings << Text::tr("Reports alone would take %1 of a %2 radio. Let the devices report less often.")
                        .arg(wholePercent(pan.report_load()), pan.radio() == "150k" ? "150 kbit/s" : "50 kbit/s");
    }
    if (pan.topology_unknown())
        warnings << Text::tr("The topology is unknown: all devices report the same parent, hops and signal.");
    if (pan.has_border_router() && !pan.border_router().current())
        warnings << Text::tr("The border router has stopped reporting. The tree is again the one that devices report.");
    return warnings.join(' ');
}

QStringList relayColumns()
{
    return {Text::tr("Device"), Text::tr("Behind it"), Text::tr("With no other parent"), Text::tr("RSSI")};
}

Fact relayRow(const api::GetRelays::Relay& relay)
{
    return {.cells = {shown(relay.name().empty() ? relay.eid() : relay.name()), formatCount(relay.behind()),
                      relay.has_without_other_parent() ? formatCount(relay.without_other_parent()) : "–",
                      relay.has_rssi() ? Text::tr("%1 dBm").arg(relay.rssi()) : "–"},
            .mark = relay.state()};
}

QStringList unregisteredColumns()
{
    return {Text::tr("Address"), "EID", Text::tr("In the inventory"), Text::tr("Sleepy")};
}

Fact unregisteredRow(const api::ListUnregistered::Node& node)
{
    const auto yesOrNo = [](bool yes) { return yes ? Text::tr("Yes") : Text::tr("No"); };
    QString listed = node.name().empty() ? yesOrNo(node.listed()) : shown(node.name());
    if (node.eid().empty())
        listed = "–";
    return {{shown(node.address()), node.eid().empty() ? "–" : shown(node.eid()), listed, yesOrNo(node.sleepy())}};
}

QString whyNoneUnregistered(const api::ListUnregistered::Reply& reply)
{
    return reply.known() ? Text::tr("Every node that has joined has also registered.")
                         : Text::tr("Only the border router knows these. Run “meshdeck-cli border-router” beside it.");
}

} // namespace meshdeck::views
