#pragma once

#include "models/pm/measurement_point.h"

namespace meshdeck::pm {

/// How finely a flow's past is kept, and for how long.
struct FlowTier {
    Seconds step;
    Seconds span;
};
inline constexpr std::array<FlowTier, 3> tiers{FlowTier{2s, 1h}, FlowTier{1min, 24h}, FlowTier{1h, 30 * 24h}};

/// Gathers what happens to a flow in one step of time.
struct StepTotals {
    api::PathPoint point;
    Delays delays;

    /// With the losses added up and the worst of the levels.
    void add(const api::PathPoint& part);
    [[nodiscard]] api::PathPoint result() const;
};

/// What the totals have risen by, with the peer's levels from the flow.
api::PathPoint pointOf(const Totals& now, const Totals& before, const api::Flow& flow, Instant time);
/// Adds a measurement point's totals to a flow's.
void addTotals(api::Flow& flow, const Totals& totals);

} // namespace meshdeck::pm
