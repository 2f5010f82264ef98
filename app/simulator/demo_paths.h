#pragma once

#include "models/api/paths.pb.h"
#include "models/simulation/mesh_plan.h"

namespace meshdeck::simulator {

/// Shorter than usual, so that the demo's charts move.
constexpr int demoBlock = 32;

/// The device whose link gets worse and recovers by turns.
std::uint32_t fadingDevice(const std::vector<simulation::Node>& mesh);
/// One to that device through the proxy, and direct ones to a few others.
std::vector<api::StartProbes> demoProbes(const std::vector<simulation::Node>& mesh, const std::string& proxy);

} // namespace meshdeck::simulator
