#pragma once

#include "models/geo/geojson.h"
#include "models/simulation/mesh_plan.h"

namespace meshdeck::simulator {

/// The town in which the demo's devices stand. It is generated, and lies in the sea near latitude 0 and longitude 0, so
/// that nobody takes it for a real one.
struct Town {
    struct Lot {
        geo::Position position;
        QString address;
    };

    std::vector<geo::Feature> features; ///< Streets, parks and a river.
    std::vector<Lot> lots;              ///< On both sides of the streets.

    [[nodiscard]] static const Town& generated();
    /// A lot for each node. The devices behind a relay get one neighbourhood, so an outage has a shape.
    [[nodiscard]] std::vector<const Lot*> settle(const std::vector<simulation::Node>& mesh) const;
};

} // namespace meshdeck::simulator
