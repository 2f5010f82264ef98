#include "app/simulator/demo_inventory.h"

#include "models/simulation/rng.h"

#include <cmath>
#include <map>

namespace meshdeck::simulator {

bool isInStock(const std::vector<simulation::Node>& mesh, std::uint32_t device)
{
    return device % 67 == 66 && mesh[device].children == 0;
}

api::ImportDevices demoInventory(const std::vector<simulation::Node>& mesh, std::uint32_t devices)
{
    static const std::array districts{"harbour", "old-town", "hillside", "riverside", "northgate"};
    static const std::map<std::uint32_t, std::string> kinds{{1, "Meter"}, {6, "Street light"}, {7, "Air sensor"}};
    struct Spot {
        double lat;
        double lng;
        double bearing;
    };
    simulation::Rng rng(3);
    std::vector<Spot> spots;
    api::ImportDevices request;
    request.set_last(true);
    for (std::uint32_t device = 0; device < devices; ++device) {
        const simulation::Node& node = mesh[device];
        // Each stands a radio's reach from its parent, away from the border router, in a town that is not on any map.
        const Spot from = node.parent ? spots[*node.parent] : Spot{0, 0.03 * (node.pan % 100), 6.283 * rng.fraction()};
        const double bearing = from.bearing + 1.8 * (rng.fraction() - 0.5);
        const double reach = 0.0008 + 0.0016 * rng.fraction();
        const Spot& spot = spots.emplace_back(
            Spot{from.lat + reach * std::sin(bearing), from.lng + reach * std::cos(bearing), bearing});

        api::InventoryEntry& entry = *request.add_entries();
        entry.set_eid(node.eid.value);
        entry.set_name(kinds.at(node.model->function) + ' ' + std::to_string(1001 + device));
        entry.set_group(node.model->function == 6 ? "Street lights" : (node.model->function == 7 ? "Sensors" : ""));
        entry.set_sets_labels(true);
        entry.add_labels(isInStock(mesh, device) ? "in-stock" : districts[node.pan % districts.size()]);
        static const std::array streets{"Quay",         "Mill Lane",   "High Street",
                                        "Station Road", "Orchard Way", "Ferry Road"};
        api::Property& address = *entry.add_properties();
        address.set_name("address");
        address.set_value(std::to_string(1 + device % 140) + ' ' +
                          streets[node.parent.value_or(device) % streets.size()]);
        api::Property& customer = *entry.add_properties();
        customer.set_name("customer");
        customer.set_value("SIM-" + std::to_string(40'001 + device));
        entry.set_sets_position(true);
        entry.set_lat(std::round(spot.lat * 1e6) / 1e6);
        entry.set_lng(std::round(spot.lng * 1e6) / 1e6);
    }
    return request;
}

} // namespace meshdeck::simulator
