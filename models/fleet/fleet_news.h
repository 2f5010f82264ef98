#pragma once

#include "models/fleet/border_routers.h"
#include "models/fleet/filter_names.h"
#include "models/fleet/liveness.h"
#include "models/fleet/report_intake.h"
#include "models/fleet/waiting_list.h"

namespace meshdeck::fleet {

/// What an engine needs to follow the fleet. It can set the callbacks of the manager's parts, and send nothing.
struct FleetNews {
    Fleet& fleet;
    FilterNames names;
    decltype(Liveness::onDown)& onDown;
    decltype(ReportIntake::onRejection)& onRejection;
    decltype(WaitingList::onNew)& onPending;
    decltype(BorderRouters::onNewParent)& onNewParent;
    decltype(ReportIntake::onNotice)& onNotice;
};

} // namespace meshdeck::fleet
