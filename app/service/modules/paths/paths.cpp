#include "app/service/modules/audit_format.h"
#include "app/service/transport/coap_endpoint.h"
#include "models/base/text.h"
#include "models/protocol/csmp/keys.h"

namespace meshdeck::service {
namespace {

/// A device is asked for its uptime, unless the probe names a path.
Result<api::Flow> flowToDevice(Context& context, Eui64 eid, const api::Probe& probe)
{
    const bool isSecure = !probe.dtls().empty() && probe.proxy().empty();
    const std::string uptime = context.csmp.settings().policy.deviceBasePath + "/c/22";
    return context.coap->resourceAt(eid.toStdString(), probe.uri().empty() ? uptime : probe.uri(), isSecure)
        .map([&](const CoapEndpoint::DeviceResource& device) {
            api::Flow flow;
            *flow.mutable_probe() = probe;
            flow.mutable_probe()->set_uri(device.uri);
            flow.set_eid(device.eid);
            flow.set_name(device.name);
            return flow;
        });
}

Result<api::StartProbes::Reply> startProbes(Context& context, api::StartProbes request, const std::vector<Eui64>& eids)
{
    api::Probe& probe = *request.mutable_probe();
    if (const Result<> adopted =
            context.coap->adopt(request.credentials(), *probe.mutable_dtls(), *probe.mutable_oscore());
        !adopted)
        return fail(adopted);
    std::vector<api::Flow> flows;
    if (!request.has_devices())
        *flows.emplace_back().mutable_probe() = probe;
    for (const Eui64 eid : eids) {
        const auto flow = flowToDevice(context, eid, probe);
        if (!flow)
            return fail(flow);
        flows.push_back(*flow);
    }
    return context.coap->prober.start(flows, context.worker.now()).map([](const std::vector<std::uint64_t>& ids) {
        api::StartProbes::Reply reply;
        reply.mutable_ids()->Assign(ids.begin(), ids.end());
        return reply;
    });
}

Result<std::vector<Eui64>> devicesToProbe(const Context& context, const api::StartProbes& request)
{
    if (!request.has_devices())
        return {};
    return selectEids(context, request.devices())
        .and_then([](const std::vector<Eui64>& eids) -> Result<std::vector<Eui64>> {
            if (eids.empty() || eids.size() > pm::Prober::maxRunning)
                return fail(Text::tr("Choose 1 to %1 devices; these are %2.")
                                .arg(pm::Prober::maxRunning)
                                .arg(formatCount(eids.size())));
            return eids;
        });
}

/// On the API thread.
Result<api::GetFlow::Reply> withPoints(Context& context, api::GetFlow::Reply reply, api::GetFlow::Span span)
{
    if (span <= api::GetFlow::NONE || span > api::GetFlow::MONTH)
        return reply;
    const auto tier = static_cast<std::size_t>(std::max(span - api::GetFlow::HOUR, 0));
    const Seconds length = span == api::GetFlow::MINUTES ? 10min : pm::tiers[tier].span;
    reply.set_span_s(static_cast<std::uint32_t>(length.count()));
    return store::loadPoints(context.reader, reply.detail().flow().id(), tier, wallClock() - length)
        .map([&](const auto& points) {
            reply.mutable_detail()->mutable_points()->Assign(points.begin(), points.end());
            return reply;
        });
}

void auditPaths(api::Router& router)
{
    router.audit<api::StartProbes>([](const api::StartProbes& request, const auto& reply) {
        return AuditRecord{
            Text::tr("Started measuring %1.")
                .arg(request.has_devices() ? subjectsIn(request.devices()) : toText(request.probe().uri())),
            request.has_devices() ? static_cast<std::uint32_t>(reply.ids_size()) : 0};
    });
    router.audit<api::ControlFlows>([](const api::ControlFlows& request, const auto&) {
        return AuditRecord{
            Text::tr("Flows %1: %2.")
                .arg(listOf(request.ids()), toText(api::ControlFlows::Action_Name(request.action())).toLower())};
    });
}

} // namespace

void servePaths(Context& context)
{
    auditPaths(context.router);
    const auto memory = context.events ? store::loadPaths(context.reader) : fail(context.startFailure->message);
    if (!memory) {
        context.startFailure = memory.error();
        return;
    }
    context.coap = std::make_shared<CoapEndpoint>(context, *memory);

    context.router.handle<api::StartProbes>([&context](const api::StartProbes& request, const auto& respond) {
        const auto eids = devicesToProbe(context, request);
        context.change(respond, [&context, request, eids] {
            auto reply = eids.and_then([&](const auto& chosen) { return startProbes(context, request, chosen); });
            context.coap->dropUnnamedCredentials();
            return reply;
        });
    });
    context.router.handle<api::ControlFlows>([&context](const auto& request, const auto& respond) {
        context.change(respond, [&context, request] {
            return context.coap->prober.control(request, context.worker.now()).map([](std::uint32_t changed) {
                api::ControlFlows::Reply reply;
                reply.set_changed(changed);
                return reply;
            });
        });
    });
    context.router.handle<api::ListFlows>([&context](const auto&, const auto& respond) {
        context.ask(respond, [&context] {
            api::ListFlows::Reply reply;
            for (api::Flow& flow : context.coap->flowTable.list(context.worker.now()))
                *reply.add_flows() = std::move(flow);
            return reply;
        });
    });
    context.router.handle<api::GetFlow>([&context](const api::GetFlow& request,
                                                   const api::Respond<api::GetFlow>& respond) {
        context.worker.loop().post([&context, request, respond] {
            context.router.post([&context, request, respond,
                                 live = context.coap->flowTable.detail(request.id(), context.worker.now())] {
                respond(live.and_then([&](const auto& reply) { return withPoints(context, reply, request.span()); }));
            });
        });
    });
}

} // namespace meshdeck::service
