#include "app/simulator/demo_paths.h"

#include "app/simulator/demo_inventory.h"

namespace meshdeck::simulator {
namespace {

/// The first leaf of this model at this depth that is installed.
std::uint32_t leafOf(const std::vector<simulation::Node>& mesh, std::string_view model, int hops)
{
    std::uint32_t index = 0;
    while (mesh.at(index).model->name != model || mesh[index].hops != hops || mesh[index].children > 0 ||
           isInStock(mesh, index))
        ++index;
    return index;
}

} // namespace

std::uint32_t fadingDevice(const std::vector<simulation::Node>& mesh)
{
    return leafOf(mesh, "SIM-METER", 1);
}

std::vector<api::StartProbes> demoProbes(const std::vector<simulation::Node>& mesh, const std::string& proxy)
{
    std::vector<api::StartProbes> requests;
    const auto add = [&](std::uint32_t device, std::uint32_t intervalMillis) -> api::Probe& {
        requests.emplace_back().mutable_devices()->add_eids(mesh[device].eid.value);
        requests.back().mutable_probe()->set_interval_ms(intervalMillis);
        return *requests.back().mutable_probe();
    };
    add(fadingDevice(mesh), 100).set_proxy("coap://" + proxy);
    add(leafOf(mesh, "SIM-LIGHT", 2), 200).set_pattern(1);
    add(leafOf(mesh, "SIM-SENSOR", 3), 250);
    add(leafOf(mesh, "OPENCSMP", 1), 500);
    return requests;
}

} // namespace meshdeck::simulator
