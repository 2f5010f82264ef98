#include "models/views/path_format.h"

#include "models/base/bytes.h"
#include "models/views/display.h"

#include <QLocale>

namespace meshdeck::views {
namespace {

QString millisText(double millis)
{
    return Text::tr("%1 ms").arg(QLocale().toString(millis, 'f', millis >= 100 ? 0 : (millis >= 1 ? 1 : 2)));
}

QString endName(const std::string& address, api::Segment::Node kind)
{
    return address.empty() ? (kind == api::Segment::PROXY ? Text::tr("this proxy") : Text::tr("this service"))
                           : shown(address);
}

QString delayInFull(const api::Delay& delay)
{
    if (!delay.has_p95())
        return delayText(delay);
    const QString text =
        Text::tr("median %1, 95th percentile %2").arg(millisText(delay.median()), millisText(delay.p95()));
    return delay.includes_idle() ? Text::tr("%1, including the client's idle time").arg(text) : text;
}

} // namespace

QString lossText(const api::Loss& loss)
{
    if (loss.expected() == 0)
        return "–";
    const double percent = 100.0 * static_cast<double>(loss.lost()) / static_cast<double>(loss.expected());
    return Text::tr("%1%").arg(
        QLocale().toString(percent, 'f', loss.lost() == 0 || percent >= 10 ? 0 : (percent >= 0.1 ? 1 : 3)));
}

QString lossInFull(const api::Loss& loss)
{
    if (loss.expected() == 0)
        return Text::tr("not known");
    return Text::tr("%1 of %2 lost (%3)").arg(formatCount(loss.lost()), formatCount(loss.expected()), lossText(loss));
}

QString delayText(const api::Delay& delay)
{
    return delay.has_median() ? (delay.includes_idle() ? "≤ " : "") + millisText(delay.median()) : "–";
}

QString titleOf(const api::Flow& flow)
{
    return flow.name().empty() ? endName(flow.client(), flow.recent().from_kind()) + " → " + shown(flow.server())
                               : shown(flow.name());
}

QString roleOf(const api::Flow& flow)
{
    QString role =
        QStringList{Text::tr("Probe"),           Text::tr("Client of this service"), Text::tr("Client of the proxy"),
                    Text::tr("Proxy to server"), Text::tr("Passing the proxy"),      Text::tr("Capture")}
            .value(flow.role());
    if (flow.role() == api::Flow::PROBE && !flow.origin().empty())
        role = Text::tr("Probe through a proxy");
    return flow.inner() ? Text::tr("%1, inside OSCORE").arg(role) : role;
}

QString statusOf(const api::Flow& flow)
{
    if (!flow.live() && flow.role() != api::Flow::CAPTURE)
        return flow.has_probe() ? (flow.probe().count() > 0 ? Text::tr("Finished") : Text::tr("Stopped"))
                                : Text::tr("Idle");
    if (!flow.problem().empty())
        return Text::tr("Failing");
    if (flow.pm_support() == api::Flow::NO && flow.recent().health() <= api::Segment::GOOD)
        return Text::tr("No PM support");
    return QStringList{Text::tr("Measuring"), Text::tr("Good"), Text::tr("Degraded"), Text::tr("Bad")}.value(
        flow.recent().health());
}

QString nodeName(api::Segment::Node kind)
{
    return QStringList{Text::tr("Client"), Text::tr("Proxy"), Text::tr("Probe"), Text::tr("Server")}.value(kind);
}

int markOf(api::Segment::Health health)
{
    static constexpr std::array marks{api::Device::UNHEARD, api::Device::UP, api::Device::REGISTERING,
                                      api::Device::DOWN};
    return marks[static_cast<std::size_t>(health) % marks.size()];
}

QString verdictOf(const api::Flow& flow)
{
    if (!flow.problem().empty())
        return shown(flow.problem());
    if (flow.pm_support() == api::Flow::NO)
        return Text::tr("No PM support: the server does not echo the option. This is plain request timing, without "
                        "loss for each direction.");
    const auto fault = std::ranges::find_if(flow.segments(), &api::Segment::at_fault);
    if (fault != flow.segments().end())
        return Text::tr("The trouble is between %1 and %2.")
            .arg(endName(fault->from(), fault->from_kind()), endName(fault->to(), fault->to_kind()));
    if (flow.recent().health() >= api::Segment::DEGRADED)
        return Text::tr("The trouble is on a part of the path that is not measured.");
    if (flow.up().expected() + flow.down().expected() == 0)
        return Text::tr("Loss for each direction is known once a whole block has passed.");
    return Text::tr("No segment stands out.");
}

std::vector<Fact> factsOf(const api::Flow& flow)
{
    const bool isPassive = flow.role() == api::Flow::CAPTURE || flow.role() == api::Flow::END_TO_END;
    const bool endsAtProxy = !isPassive && !flow.origin().empty() && !flow.probe().end_to_end() && !flow.inner();
    const QString up =
        isPassive ? Text::tr("Uplink, to here") : (endsAtProxy ? Text::tr("Uplink to proxy") : Text::tr("Uplink"));
    const QString down = isPassive ? Text::tr("Downlink, to here")
                                   : (endsAtProxy ? Text::tr("Downlink from proxy") : Text::tr("Downlink"));
    std::vector<Fact> facts{{{Text::tr("Flow"), roleOf(flow)}},
                            {{Text::tr("Client"), endName(flow.client(), flow.recent().from_kind())}},
                            {{Text::tr("Server"), shown(flow.server())}}};
    const auto add = [&](bool isKnown, const QString& name, const QString& value) {
        if (isKnown)
            facts.push_back({{name, value}});
    };
    add(flow.has_probe(), Text::tr("Resource"), shown(flow.probe().uri()));
    add(flow.has_probe(), Text::tr("Interval"),
        millisText(flow.probe().interval_ms() > 0 ? flow.probe().interval_ms() : 1000));
    add(flow.pm_support() == api::Flow::YES, Text::tr("Pattern"),
        flow.pattern() == 0 ? Text::tr("0, square and spin bits") : Text::tr("1, combined bit"));
    add(flow.pm_support() != api::Flow::NO || flow.up().expected() > 0, up, lossInFull(flow.up()));
    add(flow.onward().expected() > 0, Text::tr("Up, from here"), lossInFull(flow.onward()));
    add(flow.pm_support() != api::Flow::NO, down, lossInFull(flow.down()));
    add(flow.round_trip().expected() > 0, Text::tr("Round trips"), lossInFull(flow.round_trip()));
    add(flow.rtt_ms().has_median(), Text::tr("Delay"), delayInFull(flow.rtt_ms()));
    add(flow.loss_level() + flow.delay_level() > 0, Text::tr("Peer's events"),
        Text::tr("loss level %1, delay level %2").arg(flow.loss_level()).arg(flow.delay_level()));
    add(flow.duplicates() > 0, Text::tr("Duplicates"), formatCount(flow.duplicates()));
    add(flow.discarded_blocks() > 0, Text::tr("Blocks left out"),
        Text::tr("%1, for a restart or another block length").arg(formatCount(flow.discarded_blocks())));
    return facts;
}

std::vector<Fact> segmentsOf(const api::Flow& flow)
{
    std::vector<Fact> rows;
    for (const api::Segment& segment : flow.segments())
        rows.push_back({{endName(segment.from(), segment.from_kind()), endName(segment.to(), segment.to_kind()),
                         lossText(segment.up()), lossText(segment.down()), delayText(segment.rtt_ms()),
                         segment.at_fault() ? Text::tr("at fault") : QString()}});
    return rows;
}

Fact factOf(const api::Credential& credential)
{
    QStringList uses;
    if (credential.accept())
        uses << Text::tr("accepted from clients");
    if (!credential.proxy_for().empty())
        uses << Text::tr("proxy to %1").arg(shown(credential.proxy_for()));
    QString identity = shown(credential.identity());
    if (credential.kind() == api::Credential::OSCORE)
        identity = Text::tr("sender “%1”, recipient “%2”")
                       .arg(toHex(asBytes(credential.sender_id())), toHex(asBytes(credential.recipient_id())));
    if (credential.kind() == api::Credential::GROUP) {
        identity = Text::tr("group %1, %2")
                       .arg(toHex(asBytes(credential.id_context())),
                            credential.signature_algorithm() == -7 ? "ES256" : "Ed25519");
        uses << (credential.can_send() ? Text::tr("sends and listens") : Text::tr("listens"));
    }
    return {{shown(credential.name()),
             QStringList{Text::tr("Pre-shared key"), Text::tr("Certificate"), "OSCORE", "Group OSCORE"}.value(
                 credential.kind()),
             identity, uses.join(", ")}};
}

} // namespace meshdeck::views
