#pragma once

#include "models/events/event_log.h"

namespace meshdeck::service {

class CsmpEndpoint;
class Runtime;

/// Images and rollouts.
Result<> addFirmware(Runtime& runtime, CsmpEndpoint& csmp, events::EventLog& log);

} // namespace meshdeck::service
