#pragma once

#include "models/monitoring/fleet_monitor.h"

namespace meshdeck::service {

class CsmpEndpoint;
class Runtime;

/// Images and rollouts.
Result<> addFirmware(Runtime& runtime, CsmpEndpoint& csmp, monitoring::FleetMonitor& monitor);

} // namespace meshdeck::service
