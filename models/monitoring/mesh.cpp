#include "models/monitoring/mesh.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

namespace meshdeck::monitoring {

namespace {

constexpr int maxNodes = 20'000;

void addNode(api::GetMesh::Reply& reply, const fleet::Device& device, std::optional<std::uint32_t> parent)
{
    api::GetMesh::Node& node = *reply.add_nodes();
    node.set_eid(device.eid.toStdString());
    node.set_name(device.name().toStdString());
    node.set_state(static_cast<api::Device::State>(device.state));
    if (parent)
        node.set_parent(*parent);
    if (device.link.rssi)
        node.set_rssi(*device.link.rssi);
    if (device.link.pathEtx)
        node.set_path_etx(*device.link.pathEtx);
    if (const auto& position = device.description.position()) {
        node.set_lat(position->lat);
        node.set_lng(position->lng);
    }
}

} // namespace

api::GetMesh::Reply meshOf(const fleet::DeviceTable& devices, std::int32_t pan, PanKey key)
{
    std::vector<const fleet::Device*> members;
    for (const fleet::Device& device : devices.all()) {
        if ((key == PanKey::Id ? device.link.pan : device.pan) == pan && device.wasHeard())
            members.push_back(&device);
    }
    std::ranges::sort(members, {}, &fleet::Device::eid);
    absl::flat_hash_set<std::uint64_t> present;
    absl::flat_hash_map<std::uint64_t, std::vector<const fleet::Device*>> children;
    for (const fleet::Device* device : members) {
        present.insert(device->meshId());
        children[device->link.parent].push_back(device);
    }

    api::GetMesh::Reply reply;
    reply.set_devices(static_cast<std::uint32_t>(members.size()));
    absl::flat_hash_set<const fleet::Device*> placed;
    for (const bool onlyTops : {true, false}) { // What the first round leaves hangs in a loop.
        for (const fleet::Device* top : members) {
            std::vector<std::pair<const fleet::Device*, std::optional<std::uint32_t>>> open;
            if (!onlyTops || !present.contains(top->link.parent))
                open.emplace_back(top, std::nullopt);
            while (!open.empty() && reply.nodes_size() < maxNodes) {
                const auto [device, parent] = open.back();
                open.pop_back();
                if (!placed.insert(device).second)
                    continue;
                for (const fleet::Device* child : children[device->meshId()])
                    open.emplace_back(child, reply.nodes_size());
                addNode(reply, *device, parent);
            }
        }
    }
    return reply;
}

std::uint32_t countBehind(const fleet::DeviceTable& devices, std::span<const fleet::Device* const> relays)
{
    using MeshAddress = std::pair<std::int32_t, std::uint64_t>; // The PAN's number, and the ID in it.
    absl::flat_hash_set<std::int32_t> pans;
    std::vector<bool> isRelay(devices.slotCount());
    for (const fleet::Device* relay : relays) {
        pans.insert(relay->panNumber());
        isRelay[relay->slot] = true;
    }
    absl::flat_hash_map<MeshAddress, std::vector<const fleet::Device*>> children;
    for (const fleet::Device& device : devices.all()) {
        if (!isRelay[device.slot] && device.wasHeard() && device.link.parent != 0 && pans.contains(device.panNumber()))
            children[{device.panNumber(), device.link.parent}].push_back(&device);
    }

    std::uint32_t behind = 0;
    std::vector<const fleet::Device*> open(relays.begin(), relays.end());
    while (!open.empty()) {
        const fleet::Device* parent = open.back();
        open.pop_back();
        // Taking them out keeps a routing loop from being followed twice.
        if (const auto found = children.extract({parent->panNumber(), parent->meshId()})) {
            behind += static_cast<std::uint32_t>(found.mapped().size());
            open.insert(open.end(), found.mapped().begin(), found.mapped().end());
        }
    }
    return behind;
}

} // namespace meshdeck::monitoring
