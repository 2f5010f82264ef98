#pragma once

#include <cstdint>

namespace meshdeck::simulation {

/// Whose behaviour a simulated device has. All but the first are built on Cisco's OpenCSMP agent.
enum class Profile {
    Draft,
    Cisco,       ///< The agent in a maker's product, which reports its true place in the mesh.
    CiscoSample, ///< The agent's sample program for Linux.
    Renesas,
    SiliconLabs,
};

/// How the devices of a profile depart from the draft.
struct Departures {
    /// It has the habits and faults that the agent's library gives to every port.
    bool isAgent = false;
    /// It waits from half to twice the time until `loadTime`.
    bool loadsAtRandom = false;
    /// It calls an image complete when block `size / blockSize` arrives, whatever it lacks.
    bool completesAtLastBlock = false;
    /// It crashes unless block 0 is longer than the image's header.
    bool needsLongFirstBlock = false;
    /// Its parent, hops, ETX, RSSI and PAN ID are constants.
    bool reportsConstants = false;
    /// It reports its parent on a route with a prefix, and no hops.
    bool hasNoDefaultRoute = false;
    bool joinsGroups = true;
    int meshInterface = 2;
    std::uint32_t slotSize = 4 << 20;
};

/// The PAN ID that the agent's sample programs report.
constexpr std::uint32_t samplePan = 1234;

constexpr Departures departuresOf(Profile profile)
{
    switch (profile) {
    case Profile::Draft: break;
    case Profile::Cisco:
    case Profile::CiscoSample:
        return {.isAgent = true,
                .loadsAtRandom = true,
                .reportsConstants = profile == Profile::CiscoSample,
                .joinsGroups = false,
                .slotSize = 30 << 10};
    case Profile::Renesas:
        return {.isAgent = true, .completesAtLastBlock = true, .hasNoDefaultRoute = true, .meshInterface = 1};
    case Profile::SiliconLabs:
        return {.isAgent = true,
                .loadsAtRandom = true,
                .needsLongFirstBlock = true,
                .reportsConstants = true,
                .slotSize = 512 << 10};
    }
    return {};
}

} // namespace meshdeck::simulation
