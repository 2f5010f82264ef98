#include "app/service/modules/paths/paths.h"

#include "app/service/modules/audit_format.h"
#include "app/service/modules/selection.h"
#include "app/service/runtime/requests.h"
#include "app/service/transport/coap_endpoint.h"
#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/protocol/csmp/keys.h"

namespace meshdeck::service {
namespace {

/// A device is asked for its uptime, unless the probe names a path.
Result<api::Flow> flowToDevice(const CoapEndpoint& coap, const fleet::Policy& policy, Eui64 eid,
                               const api::Probe& probe)
{
    const bool isSecure = !probe.dtls().empty() && probe.proxy().empty();
    const std::string uptime = policy.deviceBasePath + "/c/22";
    return coap.resourceAt(eid.toStdString(), probe.uri().empty() ? uptime : probe.uri(), isSecure)
        .map([&](const CoapEndpoint::DeviceResource& device) {
            api::Flow flow;
            *flow.mutable_probe() = probe;
            flow.mutable_probe()->set_uri(device.uri);
            flow.set_eid(device.eid);
            flow.set_name(device.name);
            return flow;
        });
}

Result<api::StartProbes::Reply> startProbes(CoapEndpoint& coap, const fleet::Policy& policy, api::StartProbes request,
                                            const std::vector<Eui64>& eids, Now now)
{
    api::Probe& probe = *request.mutable_probe();
    if (const Result<> adopted = coap.adopt(request.credentials(), *probe.mutable_dtls(), *probe.mutable_oscore());
        !adopted)
        return fail(adopted);
    std::vector<api::Flow> flows;
    if (!request.has_devices())
        *flows.emplace_back().mutable_probe() = probe;
    for (const Eui64 eid : eids) {
        const auto flow = flowToDevice(coap, policy, eid, probe);
        if (!flow)
            return fail(flow);
        flows.push_back(*flow);
    }
    return coap.prober.start(flows, now).map([](const std::vector<std::uint64_t>& ids) {
        api::StartProbes::Reply reply;
        reply.mutable_ids()->Assign(ids.begin(), ids.end());
        return reply;
    });
}

Result<std::vector<Eui64>> devicesToProbe(const ReadView& view, const api::StartProbes& request)
{
    if (!request.has_devices())
        return {};
    return selectEids(view, request.devices())
        .and_then([](const std::vector<Eui64>& eids) -> Result<std::vector<Eui64>> {
            if (eids.empty() || eids.size() > pm::Prober::maxRunning)
                return fail(Text::tr("Choose 1 to %1 devices; these are %2.")
                                .arg(pm::Prober::maxRunning)
                                .arg(formatCount(eids.size())));
            return eids;
        });
}

Result<api::GetFlow::Reply> withPoints(const ReadView& view, api::GetFlow::Reply reply, api::GetFlow::Span span)
{
    if (span <= api::GetFlow::NONE || span > api::GetFlow::MONTH)
        return reply;
    const auto tier = static_cast<std::size_t>(std::max(span - api::GetFlow::HOUR, 0));
    const Seconds length = span == api::GetFlow::MINUTES ? 10min : pm::tiers[tier].span;
    reply.set_span_s(static_cast<std::uint32_t>(length.count()));
    return store::loadPoints(view.database, reply.detail().flow().id(), tier, wallClock() - length)
        .map([&](const auto& points) {
            reply.mutable_detail()->mutable_points()->Assign(points.begin(), points.end());
            return reply;
        });
}

AuditRecord auditProbes(const api::StartProbes& request, const api::StartProbes::Reply& reply)
{
    if (!request.has_devices())
        return {Text::phrase("Started measuring %1.").arg(toText(request.probe().uri()))};
    return {Text::phrase("Started measuring %1.").arg(subjectsIn(request.devices())),
            static_cast<std::uint32_t>(reply.ids_size())};
}

} // namespace

void addPaths(Runtime& runtime, CsmpEndpoint& csmp, CoapEndpoint& coap)
{
    addEngineQuery<api::ListFlows>(runtime, api::Token::VIEWER, "Lists the measured flows.",
                                   [&runtime, &coap](const auto&) {
                                       api::ListFlows::Reply reply;
                                       for (api::Flow& flow : coap.flowTable.list(runtime.now()))
                                           *reply.add_flows() = std::move(flow);
                                       return reply;
                                   });

    addStagedQuery<api::GetFlow>(
        runtime, api::Token::VIEWER, "Gives one flow with its history.",
        [&runtime, &coap](const Call<api::GetFlow>& call, const ReadView&) {
            runtime.askWorker(
                [&runtime, &coap, call] { return coap.flowTable.detail(call.request().id(), runtime.now()); },
                [call](const Result<api::GetFlow::Reply>& live, const ReadView& view) {
                    call.reply(live ? withPoints(view, *live, call.request().span()) : live);
                });
        });

    addStagedCommand<api::StartProbes>(
        runtime, api::Token::OPERATOR, "Starts to measure loss and delay to a URI, or to each device of a selection.",
        api::topic::flows, auditProbes, [&csmp, &coap](const auto& call, const ReadView& view) {
            const auto eids = devicesToProbe(view, call.request());
            if (!eids) {
                call.reply(fail(eids));
                return;
            }
            call.commit([&csmp, &coap, call, eids](Transaction& transaction) {
                transaction.noteDevices(*eids);
                auto reply = startProbes(coap, csmp.nms().policy(), call.request(), *eids, transaction.now());
                coap.dropUnnamedCredentials();
                return reply;
            });
        });

    addCommand<api::ControlFlows>(
        runtime, api::Token::OPERATOR, "Stops, resumes or removes measured flows.", api::topic::flows,
        [](const api::ControlFlows& request, const auto&) {
            return AuditRecord{
                Text::phrase("Flows %1: %2.")
                    .arg(listOf(request.ids()), toText(api::ControlFlows::Action_Name(request.action())).toLower())};
        },
        [&coap](const api::ControlFlows& request, Transaction& transaction) {
            return coap.prober.control(request, transaction.now()).map([](std::uint32_t changed) {
                api::ControlFlows::Reply reply;
                reply.set_changed(changed);
                return reply;
            });
        });
}

} // namespace meshdeck::service
