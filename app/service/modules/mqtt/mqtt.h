#pragma once

#include "models/base/result.h"

namespace meshdeck::events {
class EventLog;
}

namespace meshdeck::service {

class CsmpEndpoint;
class Runtime;

/// Publishes the event stream, and optionally the reports, to an MQTT broker. See docs/integration.md.
Result<> addMqtt(Runtime& runtime, CsmpEndpoint& csmp, events::EventLog& log);

} // namespace meshdeck::service
