#pragma once

#include "app/cli/framework/output.h"
#include "models/api/paths.pb.h"

namespace meshdeck::cli {

/// `{flows: […]}`, or each flow with its segments. `more` has further keys for the JSON.
void printFlows(const Invocation& invocation, const std::vector<api::Flow>& flows, QJsonObject more = {});
/// The same JSON, or a line for each.
void printFlowList(const Invocation& invocation, const std::vector<api::Flow>& flows);

} // namespace meshdeck::cli
