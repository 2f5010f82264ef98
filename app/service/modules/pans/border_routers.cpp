#include "app/service/modules/pans/border_routers.h"

#include "app/service/runtime/requests.h"
#include "models/api/topics.h"
#include "models/base/text.h"

namespace meshdeck::service {
namespace {

Result<IpAddress> nodeAddressFrom(const std::string& text)
{
    const std::optional<IpAddress> address = IpAddress::parse(toText(text));
    if (!address || address->isV4() || address->isUnspecified())
        return fail(Text::tr("“%1” is not the IPv6 address of a node.").arg(toText(text).left(64)));
    return *address;
}

Result<fleet::RoutingGraph::Node> nodeFrom(const api::ReportBorderRouter::Node& told)
{
    constexpr int maxParents = 8; // RPL's path control has a bit for each (RFC 6550 §9.9).
    const Result<IpAddress> address = nodeAddressFrom(told.address());
    if (!address)
        return fail(address);
    if (told.parents_size() > maxParents)
        return fail(ErrorCode::Limit, Text::tr("A node has at most %1 parents.").arg(maxParents));
    fleet::RoutingGraph::Node node{*address, told.sleepy()};
    for (const std::string& text : told.parents()) {
        const Result<IpAddress> parent = nodeAddressFrom(text);
        if (!parent)
            return fail(parent);
        node.parents.push_back(*parent);
    }
    return node;
}

Result<fleet::RoutingGraph> graphFrom(const api::ReportBorderRouter& request)
{
    constexpr std::size_t most = fleet::RoutingGraph::maxNodes;
    if (std::cmp_greater(std::max(request.nodes_size(), request.radios_size()), most + 1))
        return fail(ErrorCode::Limit, Text::tr("A routing graph has at most %1 nodes.").arg(formatCount(most)));
    if (request.pan() > UINT16_MAX || request.network().size() > fleet::PanIdentity::longestName)
        return fail(Text::tr("A PAN ID is at most 65,535, and a network's name has at most 32 bytes."));
    fleet::RoutingGraph graph{{static_cast<std::int32_t>(request.pan()), request.network()}};
    for (const api::ReportBorderRouter::Node& told : request.nodes()) {
        auto node = nodeFrom(told);
        if (!node)
            return fail(node);
        if (node->parents.empty() && !graph.pan.dodag) // wsbrd lists itself first.
            graph.pan.dodag = node->address;
        graph.nodes.push_back(std::move(*node));
    }
    if (!graph.pan.dodag)
        return fail(Text::tr("The routing graph lacks the border router, which is the node without parents."));
    for (const std::string& text : request.radios()) {
        const Result<Eui64> radio = Eui64::parse(text);
        if (!radio)
            return fail(radio);
        graph.radios.push_back(*radio);
    }
    if (request.has_transmitting_ms())
        graph.transmitting = Duration(request.transmitting_ms());
    return graph;
}

Result<api::ReportBorderRouter::Reply> takeGraph(fleet::Nms& nms, const fleet::RoutingGraph& graph, Now now)
{
    const Result<std::int32_t> pan = nms.borderRouters().take(graph, now);
    if (!pan)
        return fail(pan);
    const fleet::BorderRouterStatus& status = *nms.borderRouters().statusOf(*pan);
    api::ReportBorderRouter::Reply reply;
    reply.set_id(*pan);
    reply.set_nodes(status.nodes);
    reply.set_unregistered(static_cast<std::uint32_t>(status.unregistered.size()));
    if (const fleet::MulticastRoute* route = nms.policy().multicastRouteOf(*pan, graph.pan.id))
        reply.set_multicast(route->address.toString().toStdString());
    return reply;
}

Result<api::ListUnregistered::Reply> listUnregistered(fleet::Nms& nms, const QString& name)
{
    const auto pan = nms.fleet().pans().findNamed(name);
    if (!pan)
        return fail(pan);
    api::ListUnregistered::Reply reply;
    const fleet::BorderRouterStatus* status = nms.borderRouters().statusOf((*pan)->number);
    if (!status)
        return reply;
    reply.set_known(true);
    for (const auto& [address, radio, isSleepy] : status->unregistered) {
        api::ListUnregistered::Node& node = *reply.add_nodes();
        node.set_address(address.toString().toStdString());
        node.set_sleepy(isSleepy);
        if (!radio)
            continue;
        node.set_eid(radio->toStdString());
        if (const fleet::Device* device = nms.fleet().find(*radio)) {
            node.set_listed(true);
            node.set_name(device->name().toStdString());
        }
    }
    return reply;
}

} // namespace

std::optional<api::Pan::BorderRouter> borderRouterOf(fleet::Nms& nms, std::int32_t pan)
{
    const fleet::BorderRouterStatus* status = nms.borderRouters().statusOf(pan);
    if (!status)
        return std::nullopt;
    api::Pan::BorderRouter router;
    router.set_reported_ms(unixMillis(status->reportedAt));
    router.set_current(status->isCurrent);
    router.set_nodes(status->nodes);
    router.set_sleepy(status->sleepy);
    router.set_unregistered(static_cast<std::uint32_t>(status->unregistered.size()));
    if (status->transmitting)
        router.set_duty_cycle(std::chrono::duration<double>(*status->transmitting) / 1h);
    return router;
}

void addBorderRouters(Runtime& runtime, fleet::Nms& nms)
{
    // It comes every minute, and is no more an operator's action than a device's report is. So it is not audited.
    addStagedCommand<api::ReportBorderRouter>(
        runtime, api::Token::OPERATOR,
        "Takes a border router's routing graph, which goes before what its devices report.", api::topic::devices,
        nullptr, [&nms](const auto& call, const ReadView&) {
            const Result<fleet::RoutingGraph> graph = graphFrom(call.request());
            if (!graph) {
                call.reply(fail(graph));
                return;
            }
            call.commit([&nms, graph](Transaction& transaction) { return takeGraph(nms, *graph, transaction.now()); });
        });
    addEngineQuery<api::ListUnregistered>(
        runtime, api::Token::VIEWER, "Lists the nodes that have joined a PAN and have never registered.",
        [&nms](const auto& request) { return listUnregistered(nms, toText(request.pan())); });
}

} // namespace meshdeck::service
