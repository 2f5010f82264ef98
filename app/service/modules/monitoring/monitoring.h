#pragma once

#include "models/events/event_log.h"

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
/// Events, alarms and their rules. Gives the log, for later modules to write to.
Result<events::EventLog*> addEvents(Runtime& runtime, CsmpEndpoint& csmp);
/// Events and alarms about the service itself. `membership` is null on SQLite.
Result<> addServiceHealth(Runtime& runtime, CsmpEndpoint& csmp, events::EventLog& log,
                          const cluster::Membership* membership);

} // namespace meshdeck::service
