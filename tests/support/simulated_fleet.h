#pragma once

#include "app/simulator/simulator.h"
#include "tests/support/programs.h"

namespace meshdeck::test {

/// Simulated devices that register quickly. They hold the site's key unless the options name another.
std::unique_ptr<simulator::Simulator> simulate(const CliFixture& cli, const QString& address,
                                               simulation::SimulationOptions options);

/// How many devices have loaded an image how often.
std::map<std::size_t, int> loadsIn(simulator::Simulator& simulator);

/// Writes an inventory of devices that are never heard, and gives its path.
QString inventoryFile(const CliFixture& cli, std::uint64_t devices);

/// Adds a small image for the simulated meters, and gives its hash.
QString addMeterImage(const CliFixture& cli);

} // namespace meshdeck::test
