#pragma once

namespace meshdeck::monitoring {
class FleetMonitor;
}

namespace meshdeck::service {

class CsmpEndpoint;
class Runtime;
class SchcEndpoint;

/// Rule sets, and what they save.
void addCompression(Runtime& runtime, CsmpEndpoint& csmp, SchcEndpoint& schc);
void addRuleMismatchAlarm(Runtime& runtime, CsmpEndpoint& csmp, SchcEndpoint& schc, monitoring::FleetMonitor& monitor);

} // namespace meshdeck::service
