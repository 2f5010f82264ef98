#include "app/simulator/demo_inventory.h"

#include "app/simulator/demo_town.h"
#include "models/geo/messages.h"

#include <cmath>
#include <map>

namespace meshdeck::simulator {
namespace {

std::string districtOf(const simulation::Node& node)
{
    static const std::array districts{"harbour", "old-town", "riverside", "hillside", "northgate"};
    return districts[node.mesh % districts.size()];
}

} // namespace

bool isInStock(const std::vector<simulation::Node>& mesh, std::uint32_t device)
{
    return device % 67 == 66 && mesh[device].children == 0;
}

api::ImportDevices demoInventory(const std::vector<simulation::Node>& mesh, std::uint32_t devices)
{
    static const std::map<std::uint32_t, std::string> kinds{{1, "Meter"}, {6, "Street light"}, {7, "Air sensor"}};
    const std::vector<const Town::Lot*> lots = Town::generated().settle(mesh);
    api::ImportDevices request;
    request.set_last(true);
    for (std::uint32_t device = 0; device < devices; ++device) {
        const simulation::Node& node = mesh[device];
        const Town::Lot& lot = *lots[device];
        api::InventoryEntry& entry = *request.add_entries();
        entry.set_eid(node.eid.value);
        entry.set_name(kinds.at(node.model->function) + ' ' + std::to_string(1001 + device));
        entry.set_group(node.model->function == 6 ? "Street lights" : (node.model->function == 7 ? "Sensors" : ""));
        entry.set_sets_labels(true);
        entry.add_labels(isInStock(mesh, device) ? "in-stock" : districtOf(node));
        api::Property& address = *entry.add_properties();
        address.set_name("address");
        address.set_value(lot.address.toStdString());
        api::Property& customer = *entry.add_properties();
        customer.set_name("customer");
        customer.set_value("SIM-" + std::to_string(40'001 + device));
        if (isInStock(mesh, device))
            continue;
        entry.set_sets_position(true);
        entry.set_lat(std::round(lot.position.lat * 1e6) / 1e6);
        entry.set_lng(std::round(lot.position.lng * 1e6) / 1e6);
    }
    return request;
}

api::SaveAreas demoAreas(const std::vector<simulation::Node>& mesh)
{
    constexpr double margin = 0.00002; // So that no device stands on a border.
    const std::vector<const Town::Lot*> lots = Town::generated().settle(mesh);
    std::map<std::string, geo::Path> districts;
    for (std::size_t device = 0; device < mesh.size(); ++device) {
        const geo::Position position = lots[device]->position;
        for (const double north : {-margin, margin}) {
            for (const double east : {-margin, margin})
                districts[districtOf(mesh[device])].push_back({position.lat + north, position.lng + east});
        }
    }
    api::SaveAreas request;
    for (const auto& [name, positions] : districts) {
        api::Area& area = *request.add_areas();
        area.set_name(name);
        geo::addPolygons(area, {{geo::convexHull(positions)}});
    }
    return request;
}

} // namespace meshdeck::simulator
