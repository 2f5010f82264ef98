#include "models/simulation/mesh_plan.h"

#include "models/simulation/rng.h"

namespace meshdeck::simulation {
namespace {

constexpr Model meter{"SIM-METER", "Simulated electricity meter", 1, Profile::Draft, {"3.2.14", "3.1.8", "2.9.31"}};
constexpr Model light{"SIM-LIGHT",    "Simulated street light",      6,
                      Profile::Draft, {"1.12.2", "1.9.5", "1.12.2"}, Bitmap::Lasting};
constexpr Model sensor{"SIM-SENSOR",   "Simulated air sensor",      7,
                       Profile::Draft, {"0.8.4", "0.8.4", "0.7.1"}, Bitmap::Window};
constexpr Model cisco{"OPENCSMP", "Simulated OpenCSMP agent", 1, Profile::Cisco, {"6.6.99", "6.6.99", "6.6.99"}};
// These give the makers and hardware IDs of the real ones, by which a manager knows them.
constexpr Model ciscoSample{"OPENCSMP",           "Simulated OpenCSMP sample",    1,
                            Profile::CiscoSample, {"6.6.99", "6.6.99", "6.6.99"}, Bitmap::UntilComplete,
                            "Cisco IIoT"};
constexpr Model renesas{"SIM-RENESAS",        "Simulated Renesas port",    1,
                        Profile::Renesas,     {"1.0.0", "1.0.0", "1.0.0"}, Bitmap::UntilComplete,
                        "Renesas Electronics"};
constexpr Model siliconLabs{"brd4401c",           "Simulated Silicon Labs port",  1,
                            Profile::SiliconLabs, {"6.6.99", "6.6.99", "6.6.99"}, Bitmap::UntilComplete,
                            "Cisco IIoT"};

constexpr std::uint32_t maxPanSize = 500;
constexpr int maxHops = 7;

/// By turns, so that a small fleet has some of each.
const Model& modelFor(std::uint32_t index, const MeshShape& shape)
{
    static constexpr std::array turns{&meter, &cisco, &light, &meter, &sensor, &meter,
                                      &light, &meter, &meter, &light, &meter};
    if (const auto* named = std::ranges::find(turns, shape.model, &Model::name); named != turns.end())
        return **named;
    const Model& model = *turns[index % turns.size()];
    if (!shape.profile || model.profile == shape.profile)
        return model;
    static constexpr std::array byProfile{&meter, &cisco, &ciscoSample, &renesas, &siliconLabs};
    return **std::ranges::find(byProfile, *shape.profile, &Model::profile);
}

} // namespace

std::vector<std::uint32_t> countDescendants(const std::vector<Node>& nodes)
{
    std::vector<std::uint32_t> counts(nodes.size());
    for (std::size_t index = nodes.size(); index-- > 0;) {
        if (nodes[index].parent)
            counts[*nodes[index].parent] += counts[index] + 1;
    }
    return counts;
}

std::uint32_t relayOfAbout(const std::vector<Node>& nodes, int devices)
{
    const std::vector<std::uint32_t> counts = countDescendants(nodes);
    const auto distance = [devices](std::uint32_t count) { return std::abs(static_cast<int>(count) - devices); };
    return static_cast<std::uint32_t>(std::ranges::min_element(counts, {}, distance) - counts.begin());
}

std::set<std::uint32_t> feederOf(const std::vector<Node>& nodes, std::uint32_t relay)
{
    std::set<std::uint32_t> behind{relay};
    std::set<std::uint32_t> fed{relay};
    for (std::uint32_t index = relay; index < nodes.size() && nodes[index].mesh == nodes[relay].mesh; ++index) {
        if (!nodes[index].parent || !behind.contains(*nodes[index].parent))
            continue;
        behind.insert(index);
        if (behind.size() % 3 != 0)
            fed.insert(index);
    }
    return fed;
}

std::vector<Node> planMesh(std::uint32_t devices, std::uint64_t seed, const MeshShape& shape)
{
    Rng rng(seed);
    // A locally administered prefix, which no real maker has.
    const std::uint64_t firstEid = std::uint64_t{0x024D} << 48 | (rng.bits() & 0xFFFFFF) << 24 | 1;
    const std::uint32_t pans = std::max(std::min(devices / 4 + 1, 3U), (devices + maxPanSize - 1) / maxPanSize);
    const std::uint32_t panSize = shape.panSize > 0 ? shape.panSize : (devices + pans - 1) / pans;
    std::vector<Node> nodes(devices);
    for (std::uint32_t index = 0; index < devices; ++index) {
        const std::uint32_t first = index / panSize * panSize;
        Node& node = nodes[index];
        node.eid = {firstEid + index};
        node.model = &modelFor(index, shape);
        const double age = rng.fraction();
        node.firmware = node.model->versions[age < 0.68 ? 0 : (age < 0.92 ? 1 : 2)];
        node.pan = node.model->departures().reportsConstants ? samplePan : 101 + index / panSize;
        node.mesh = index / panSize;
        node.panSize = std::min(panSize, devices - first);
        node.rssi = rng.between(-50, -28) + rng.between(-46, -24);
        node.linkEtx = 128 + std::max(0, -node.rssi - 72) * 9 + rng.between(0, 12);
        node.pathEtx = node.linkEtx;
        if (index == first || (index > first + 1 && rng.chance(0.1)))
            continue;
        std::uint32_t parent = first + rng.below(index - first);
        if (nodes[parent].hops == maxHops)
            parent = *nodes[parent].parent;
        node.parent = parent;
        node.hops = nodes[parent].hops + 1;
        node.pathEtx += nodes[parent].pathEtx;
        ++nodes[parent].children;
    }
    return nodes;
}

} // namespace meshdeck::simulation
