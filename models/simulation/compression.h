#pragma once

#include "models/simulation/simulation.h"

namespace meshdeck::simulation {

bool compresses(const World& world, std::uint32_t device);

/// These leave alone what does not go through the gateway. False if the rules cannot take the packet, so that it is
/// lost.
bool compressLeaving(const World& world, MeshDatagram& packet);
bool decompressArriving(const World& world, MeshDatagram& packet);

} // namespace meshdeck::simulation
