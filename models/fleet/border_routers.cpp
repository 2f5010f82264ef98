#include "models/fleet/border_routers.h"

#include "models/base/text.h"

#include <absl/container/flat_hash_set.h>

namespace meshdeck::fleet {
namespace {

/// The EUI-64 from which the address may have been made (RFC 4291 appendix A).
Eui64 radioOf(const IpAddress& address)
{
    return {Eui64{address.interfaceId()}.interfaceId()};
}

/// Along the preferred parents. A node whose way ends elsewhere than at the root, or in a loop, is left out.
absl::flat_hash_map<IpAddress, std::int32_t> hopsFrom(const IpAddress& root, std::span<const RoutingGraph::Node> nodes)
{
    absl::flat_hash_map<IpAddress, std::vector<IpAddress>> children;
    for (const RoutingGraph::Node& node : nodes) {
        if (!node.parents.empty())
            children[node.parents.front()].push_back(node.address);
    }
    absl::flat_hash_map<IpAddress, std::int32_t> hops{{root, 0}};
    for (std::vector<IpAddress> open{root}; !open.empty();) {
        const IpAddress parent = open.back();
        open.pop_back();
        const std::int32_t below = hops.at(parent) + 1;
        for (const IpAddress& child : children[parent]) {
            if (hops.emplace(child, below).second)
                open.push_back(child);
        }
    }
    return hops;
}

} // namespace

/// A border router keeps the route of a node that has left for a while. Only the address tells which PAN has it now.
const Device* BorderRouters::deviceAt(const IpAddress& address, std::int32_t pan) const
{
    if (const Device* there = m_fleet.findByAddress(address))
        return there;
    const Device* device = m_fleet.find(radioOf(address));
    return device && device->wasHeard() && (!device->isRouted || device->pan == pan) ? device : nullptr;
}

void BorderRouters::place(const Device& known, const MeshPosition& route, bool isSleepy, std::int32_t pan, Now now)
{
    const auto routeOf = [](const MeshPosition& link) {
        return std::tie(link.pan, link.hops, link.parents, link.parent);
    };
    if (known.isRouted && known.pan == pan && known.isSleepy == isSleepy && routeOf(known.link) == routeOf(route))
        return;
    const bool hasNewParent = known.isRouted && known.link.parent != route.parent;
    Device& device = m_fleet.edit(known.eid);
    device.link.pan = route.pan;
    device.link.hops = route.hops;
    device.link.parents = route.parents;
    device.link.parent = route.parent;
    device.link.interfaceId = 0; // Its children name it by its EID, which no other device has.
    device.isSleepy = isSleepy;
    device.isRouted = true;
    m_fleet.moveToPan(device, pan);
    ++m_moves;
    if (hasNewParent && onNewParent)
        onNewParent(device, now);
}

void BorderRouters::release(std::span<const Eui64> eids, std::int32_t pan)
{
    for (const Eui64 eid : eids) {
        if (const Device* device = m_fleet.find(eid); device && device->isRouted && device->pan == pan)
            m_fleet.edit(eid).isRouted = false;
    }
}

Result<std::int32_t> BorderRouters::take(const RoutingGraph& graph, Now now)
{
    const std::optional<std::int32_t> pan = m_fleet.enterPan(graph.pan);
    if (!pan)
        return fail(ErrorCode::Limit,
                    Text::tr("The service knows at most %1 PANs.").arg(formatCount(PanTable::maxPans)));
    const auto hops = hopsFrom(graph.pan.dodag.value_or(IpAddress()), graph.nodes);
    const absl::flat_hash_set<Eui64> radios(graph.radios.begin(), graph.radios.end());

    Router router{{.reportedAt = now.wall, .transmitting = graph.transmitting}, {}, now.running + graphLifetime};
    for (const RoutingGraph::Node& node : graph.nodes) {
        if (node.parents.empty())
            continue;
        ++router.status.nodes;
        router.status.sleepy += node.isSleepy ? 1 : 0;
        const Device* device = deviceAt(node.address, *pan);
        if (!device) {
            const Eui64 radio = radioOf(node.address);
            if (const Device* elsewhere = m_fleet.find(radio); !elsewhere || !elsewhere->wasHeard())
                router.status.unregistered.push_back(
                    {node.address, radios.contains(radio) ? std::optional(radio) : std::nullopt, node.isSleepy});
            continue;
        }
        const Device* parent = deviceAt(node.parents.front(), *pan);
        MeshPosition route{.pan = graph.pan.id,
                           .parents = static_cast<std::int32_t>(node.parents.size()),
                           .parent = parent ? parent->eid.interfaceId() : node.parents.front().interfaceId()};
        if (const auto found = hops.find(node.address); found != hops.end())
            route.hops = found->second;
        place(*device, route, node.isSleepy, *pan, now);
        router.routed.push_back(device->eid);
    }
    std::ranges::sort(router.routed);
    std::vector<Eui64> gone;
    std::ranges::set_difference(m_routers[*pan].routed, router.routed, std::back_inserter(gone));
    release(gone, *pan);
    m_nextExpiry = earliest(m_nextExpiry, router.expires);
    m_routers[*pan] = std::move(router);
    return *pan;
}

const BorderRouterStatus* BorderRouters::statusOf(std::int32_t pan) const
{
    const auto router = m_routers.find(pan);
    return router == m_routers.end() ? nullptr : &router->second.status;
}

void BorderRouters::advance(Now now)
{
    if (!m_nextExpiry || now.running < *m_nextExpiry)
        return;
    m_nextExpiry.reset();
    for (auto& [pan, router] : m_routers) {
        if (now.running < router.expires) {
            m_nextExpiry = earliest(m_nextExpiry, router.expires);
        } else {
            release(router.routed, pan);
            router.routed.clear();
            router.status.isCurrent = false;
        }
    }
}

} // namespace meshdeck::fleet
