#pragma once

#include "models/pm/loss_count.h"
#include "models/protocol/pm/config.h"

#include <span>

namespace meshdeck::pm {

/// What a segment is judged by, in percent: the worse direction, or the round trip if that says more.
double lossOf(const api::Segment& segment);
/// 0 if it is not known, or includes idle time.
double delayOf(const api::Segment& segment);

/// What is left of a stretch's loss or delay without that of a part of it.
api::Loss remainder(const api::Loss& whole, const api::Loss& part);
api::Delay remainder(const api::Delay& whole, const api::Delay& part);
/// The loss on two stretches in a row (§4.2); that of one, if the other is not known.
api::Loss combined(const api::Loss& first, const api::Loss& second);

api::Segment between(const std::string& from, api::Segment::Node fromKind, const std::string& to,
                     api::Segment::Node toKind, api::Segment figures = {});

/// For a flow that ends at a proxy: adds the segments of the proxy's own flow, and keeps them out of its last one.
void continueAtProxy(api::Flow& flow, const api::Flow& beyond);

/// A probe's own thresholds go before the settings.
Config limitsFor(const api::Flow& flow, Config config);
/// Sets each segment's health, names the one at fault, and rates the flow's trouble.
void judge(api::Flow& flow, const Config& limits);
void sortByTrouble(std::span<api::Flow> flows);

} // namespace meshdeck::pm
