#pragma once

#include "models/api/pans.pb.h"
#include "models/fleet/nms.h"

namespace meshdeck::service {

class Runtime;

/// Empty if the PAN's border router has not reported.
std::optional<api::Pan::BorderRouter> borderRouterOf(fleet::Nms& nms, std::int32_t pan);

/// Takes what border routers report, and lists the nodes of theirs that never registered.
void addBorderRouters(Runtime& runtime, fleet::Nms& nms);

} // namespace meshdeck::service
