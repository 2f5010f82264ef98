#pragma once

namespace meshdeck::service {

class CoapEndpoint;
class Runtime;

void addObservations(Runtime& runtime, CoapEndpoint& coap);
/// Single requests to any CoAP resource.
void addResources(Runtime& runtime, CoapEndpoint& coap);

} // namespace meshdeck::service
