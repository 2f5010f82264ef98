#include "models/pm/analysis.h"

#include "models/base/text.h"
#include "models/pm/capture_flow.h"
#include "models/pm/path.h"
#include "models/protocol/coap/uri.h"

#include <QFileInfo>

namespace meshdeck::pm {
namespace {

using Ends = std::pair<Endpoint, Endpoint>; ///< Client and server.
/// For each flow, its view in each capture that has it.
using Views = std::map<Ends, std::map<qsizetype, CaptureFlow>>;

class Survey {
public:
    explicit Survey(const AnalysisOptions& options) : m_options(options) {}

    void take(qsizetype point, const capture::CapturedDatagram& packet)
    {
        const auto seen =
            packet.mayBeCoap() ? PacketInfo::skim(packet.payload, m_options.config, packet.time) : std::nullopt;
        ++datagrams;
        if (!seen)
            return;
        ++messages;
        const Ends ends =
            seen->isRequest() ? Ends(packet.source, packet.destination) : Ends(packet.destination, packet.source);
        auto flow = views.find(ends);
        if (flow == views.end()) {
            if (!seen->mark || views.size() == AnalysisOptions::maxFlows) {
                leftOut += seen->mark ? 1U : 0U;
                return;
            }
            flow = views.try_emplace(ends).first;
        }
        CaptureFlow& captureFlow =
            flow->second.try_emplace(point, m_options.config, m_options.keepsHistory).first->second;
        captureFlow.see(*seen);
        if (seen->isForProxy && captureFlow.point.origin.empty()) {
            if (const auto target = coap::Message::decode(packet.payload).and_then(coap::Uri::ofProxyRequest))
                captureFlow.point.origin = target->authority().toStdString();
        }
    }

    Views views;
    std::uint64_t leftOut = 0;
    std::uint64_t datagrams = 0;
    std::uint64_t messages = 0; ///< Requests and responses of CoAP.

private:
    const AnalysisOptions& m_options;
};

/// Each direction's loss over the whole path, as far as the captures show it.
void sumUp(api::Flow& flow, const MeasurementPoint& first)
{
    api::Segment whole;
    for (const api::Segment& segment : flow.segments())
        *whole.mutable_up() = combined(whole.up(), segment.up());
    *whole.mutable_down() = flow.down();
    *whole.mutable_round_trip() = flow.round_trip();
    *whole.mutable_rtt_ms() = *flow.mutable_rtt_ms() = first.delay();
    *flow.mutable_recent() =
        between(flow.client(), api::Segment::CLIENT, flow.server(), flow.segments().rbegin()->to_kind(), whole);
}

api::Flow flowOf(const Ends& ends, const std::map<qsizetype, CaptureFlow>& points, const QStringList& names)
{
    using Node = api::Segment;
    api::Flow flow;
    flow.set_role(api::Flow::CAPTURE);
    flow.set_client(ends.first.toString().toStdString());
    flow.set_server(ends.second.toString().toStdString());
    const MeasurementPoint& first = points.begin()->second.point;
    first.describe(flow);
    addTotals(flow, first.totals());

    const CaptureFlow* before = nullptr;
    std::string from = flow.client();
    for (const auto& [point, captureFlow] : points) {
        api::Segment figures = before ? before->segmentTo(captureFlow) : api::Segment();
        if (!before)
            *figures.mutable_up() = flow.up();
        *flow.add_segments() =
            between(from, before ? Node::PROBE : Node::CLIENT, names[point].toStdString(), Node::PROBE, figures);
        from = names[point].toStdString();
        before = &captureFlow;
    }
    api::Segment last;
    const Totals totals = before->point.totals();
    *last.mutable_up() = totals.onward.toLoss();
    *last.mutable_down() = totals.down.toLoss();
    *last.mutable_round_trip() = totals.roundTrip.toLoss();
    if (!before->point.delay().includes_idle())
        *last.mutable_rtt_ms() = before->point.delay();
    *flow.add_segments() =
        between(from, Node::PROBE, flow.server(), flow.origin().empty() ? Node::SERVER : Node::PROXY, last);
    sumUp(flow, first);
    return flow;
}

/// A flow that goes on from a proxy has other addresses, so it is known by its server and by the proxy's host.
void joinAtProxies(std::vector<api::Flow>& flows)
{
    const auto hostOf = [](const std::string& endpoint) { return endpoint.substr(0, endpoint.rfind(':')); };
    std::multimap<std::string, api::Flow> direct;
    for (const api::Flow& flow : flows) {
        if (flow.origin().empty())
            direct.emplace(flow.server(), flow);
    }
    for (api::Flow& flow : flows) {
        const auto [first, end] = direct.equal_range(flow.origin());
        const auto sameHost = std::find_if(
            first, end, [&](const auto& other) { return hostOf(other.second.client()) == hostOf(flow.server()); });
        if (sameHost != end || (first != end && std::next(first) == end)) {
            flow.mutable_segments()
                ->rbegin()
                ->mutable_up()
                ->Clear(); // What the proxy left unanswered may be lost beyond it.
            *flow.mutable_recent()->mutable_up() = flow.up();
            continueAtProxy(flow, (sameHost != end ? sameHost : first)->second);
        }
    }
}

QStringList warningsFor(const Survey& survey, const QStringList& paths, int block)
{
    bool isReversed = false;
    bool hasOtherBlocks = false;
    for (const auto& [ends, points] : survey.views) {
        const MeasurementPoint& first = points.begin()->second.point;
        const api::Delay near = first.delay();
        isReversed |= !near.includes_idle() && near.has_median() &&
                      points.rbegin()->second.point.delay().median() > 1.1 * near.median() + 1;
        const Totals totals = first.totals();
        hasOtherBlocks |=
            totals.discardedBlocks > 2 && totals.discardedBlocks * block > totals.up.expected + totals.down.expected;
    }
    QStringList warnings;
    if (survey.views.empty() && survey.datagrams > 0)
        warnings << Text::tr("No packet has the measurement option. UDP datagrams: %1. CoAP requests and responses "
                             "among them: %2.")
                        .arg(formatCount(survey.datagrams), formatCount(survey.messages));
    if (isReversed)
        warnings << Text::tr("Round trips are longer in a later capture than in %1. Give them in their order from "
                             "client to server.")
                        .arg(paths.front());
    if (hasOtherBlocks)
        warnings << Text::tr("Most blocks of a flow do not fit a length of %1 packets. Its ends may use another.")
                        .arg(block);
    if (survey.leftOut > 0)
        warnings << Text::tr("Only the first %1 flows are measured; %2 packets of others were left out.")
                        .arg(formatCount(AnalysisOptions::maxFlows), formatCount(survey.leftOut));
    return warnings;
}

} // namespace

Result<api::Analysis> analyze(const QStringList& paths, const AnalysisOptions& options)
{
    if (paths.isEmpty() || paths.size() > AnalysisOptions::maxCaptures)
        return fail(Text::tr("Give 1 to %1 captures.").arg(AnalysisOptions::maxCaptures));
    api::Analysis analysis;
    Survey survey(options);
    QStringList names;
    for (qsizetype point = 0; point < paths.size(); ++point) {
        const auto progress = [&](double share) {
            return !options.progress ||
                   options.progress((static_cast<double>(point) + share) / static_cast<double>(paths.size()));
        };
        const auto read = capture::readCapture(
            paths[point], [&](const capture::CapturedDatagram& packet) { survey.take(point, packet); }, progress);
        if (!read)
            return fail(read);
        analysis.set_packets(analysis.packets() + read->frames);
        if (!read->warning.isEmpty())
            analysis.add_warnings(read->warning.toStdString());
        const QString name = QFileInfo(paths[point]).fileName();
        names << (names.contains(name) ? paths[point] : name);
    }

    std::vector<api::Flow> flows;
    std::vector<const CaptureFlow*> firstViews;
    for (auto& [ends, points] : survey.views) {
        for (auto& [point, captureFlow] : points)
            captureFlow.finish();
        flows.push_back(flowOf(ends, points, names));
        flows.back().set_id(flows.size());
        firstViews.push_back(&points.begin()->second);
    }
    joinAtProxies(flows);
    for (api::Flow& flow : flows)
        judge(flow, options.config);
    sortByTrouble(flows);

    for (const api::Flow& flow : flows) {
        api::FlowDetail& detail = *analysis.add_flows();
        *detail.mutable_flow() = flow;
        if (!options.keepsHistory)
            continue;
        const CaptureFlow& view = *firstViews[flow.id() - 1];
        for (const api::PathPoint& point : view.history()) {
            *detail.add_points() = point;
            if (point.up().expected() + point.down().expected() > 0)
                detail.mutable_flow()->add_sparkline(
                    static_cast<float>((LossCount::of(point.up()) + LossCount::of(point.down())).percent()));
        }
        for (const api::MarkedPacket& packet : view.point.packets())
            *detail.add_packets() = packet;
    }
    for (const QString& warning : warningsFor(survey, paths, options.config.block))
        analysis.add_warnings(warning.toStdString());
    return analysis;
}

} // namespace meshdeck::pm
