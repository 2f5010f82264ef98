#pragma once

#include "models/api/areas.pb.h"
#include "models/api/inventory.pb.h"
#include "models/simulation/mesh_plan.h"

namespace meshdeck::simulator {

/// Whether a device of the demo is still on the shelf.
bool isInStock(const std::vector<simulation::Node>& mesh, std::uint32_t device);
/// What the demo's operator has on file about the first devices of the mesh.
api::ImportDevices demoInventory(const std::vector<simulation::Node>& mesh, std::uint32_t devices);
/// The districts of the town, one for each PAN.
api::SaveAreas demoAreas(const std::vector<simulation::Node>& mesh);

} // namespace meshdeck::simulator
