#pragma once

#include "models/monitoring/fleet_monitor.h"

namespace meshdeck::cluster {
class Membership;
}

namespace meshdeck::service {

class CsmpEndpoint;
class Runtime;

/// The rates of registrations and reports.
void addActivity(Runtime& runtime, CsmpEndpoint& csmp);
/// Charts of devices, and routing trees.
void addHistory(Runtime& runtime);
/// Events, alarms and their rules. Later modules write to the log of the monitor that it gives.
Result<monitoring::FleetMonitor*> addEvents(Runtime& runtime, CsmpEndpoint& csmp);
/// Events and alarms about the service itself. `membership` is null on SQLite.
Result<> addServiceHealth(Runtime& runtime, CsmpEndpoint& csmp, events::EventLog& log,
                          const cluster::Membership* membership);

} // namespace meshdeck::service
