#pragma once

namespace meshdeck::events {
class EventLog;
}
namespace meshdeck::observe {
class Publisher;
}

namespace meshdeck::service {

class CoapEndpoint;
class CsmpEndpoint;
class Runtime;

observe::Publisher& addObservations(Runtime& runtime, CoapEndpoint& coap);
/// And the alarm on a fall in observers.
void addRollCalls(Runtime& runtime, CsmpEndpoint& csmp, CoapEndpoint& coap, observe::Publisher& publisher,
                  events::EventLog& log);
/// Single requests to any CoAP resource.
void addResources(Runtime& runtime, CoapEndpoint& coap);

} // namespace meshdeck::service
