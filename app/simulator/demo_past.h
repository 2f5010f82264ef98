#pragma once

#include "app/service/files/data_directory.h"
#include "models/simulation/world.h"

namespace meshdeck::simulator {

/// Fills the demo's empty data directory with the fifteen days before now: the inventory, reports, outages, a rollout
/// that has finished and one that was rolled back. The first `listed` devices of the simulation are in the inventory.
Result<> makeDemoPast(const service::DataDirectory& directory, const simulation::SimulationOptions& options,
                      std::uint32_t listed);

/// The versions that the rollouts of the past have replaced, for the simulation that goes on from there.
std::map<std::string_view, std::string_view> updatesOfDemoPast();

} // namespace meshdeck::simulator
