#pragma once

#include "models/api/compression.pb.h"
#include "models/simulation/world.h"

namespace meshdeck::simulator {

/// The rules that the demo's sensors were made with.
api::SaveRuleSet demoRules();
api::AssignRuleSet demoRuleAssignment();
Result<simulation::Compression> demoCompression(const Endpoint& gateway);

} // namespace meshdeck::simulator
