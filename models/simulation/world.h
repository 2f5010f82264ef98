#pragma once

#include "models/base/endpoint.h"
#include "models/protocol/csmp/keys.h"
#include "models/protocol/pm/config.h"
#include "models/simulation/image_cache.h"
#include "models/simulation/mesh_plan.h"
#include "models/simulation/rng.h"

#include <memory>

namespace meshdeck::schc {
class Codec;
}

namespace meshdeck::simulation {

/// Devices that reach the manager through its SCHC endpoint.
struct Compression {
    Endpoint gateway;
    std::shared_ptr<const schc::Codec> codec;
    std::string_view model; ///< Empty for every device.
};

struct SimulationOptions {
    std::uint32_t devices = 0;
    std::uint64_t seed = 1;
    std::optional<Profile> profile; ///< Empty for a mix.
    std::string_view model;         ///< These two are as in MeshShape.
    std::uint32_t panSize = 0;
    /// The chance that a datagram is lost on a path of average length. Each hop has an equal share in it.
    double loss = 0;
    bool lossIgnoresHops = false;
    double duplication = 0; ///< The chance that a datagram arrives twice.
    Duration jitter{};      ///< The most that a datagram is held up besides, so that others overtake it.
    Seconds clockAhead{};   ///< Of every device's clock.
    Duration answerDelay{}; ///< How long a device takes to answer a confirmable request.
    /// Of the `Radio`. With 0 the radio is the ideal one of a lab, and the three below do nothing.
    std::uint32_t bitRate = 0;
    double sleepyLeaves = 0;  ///< The share of the leaves that only listen once a minute.
    double parentChanges = 0; ///< The share of the leaves that take another parent in an hour.
    Duration joinTime{};      ///< For each hop, how long a device takes on average to join after it starts.
    double rebootsADay = 0;   ///< How often a device restarts by itself, on average.
    Seconds registerMin = 2s; ///< tIntervalMin and tIntervalMax of §4.3.1.
    Seconds registerMax = 60s;
    /// Multicast goes to the address of all nodes, which also a device that joins no group hears.
    bool allNodesHearMulticast = false;
    std::string subHardware;     ///< Of every device; empty for none.
    std::string managerBasePath; ///< §3.3.1; these two are empty for none.
    std::string deviceBasePath;
    std::map<std::string_view, std::string_view>
        updated; ///< A device that would start with a key starts with its value.
    pm::Config pm;
    std::optional<Compression> compression;
    std::optional<csmp::PublicKey> key; ///< Without it, devices check all of a signature but its arithmetic.
};

/// What all devices of a simulation share.
struct World {
    explicit World(SimulationOptions given)
        : options(std::move(given)),
          nodes(planMesh(options.devices, options.seed, {options.profile, options.model, options.panSize})),
          rng(~options.seed)
    {
    }

    SimulationOptions options;
    std::vector<Node> nodes;
    Rng rng;
    ImageCache images;
    std::uint64_t rejectedSignatures = 0;
    std::uint64_t crashes = 0; ///< Of devices that were sent something that they cannot take.
};

} // namespace meshdeck::simulation
