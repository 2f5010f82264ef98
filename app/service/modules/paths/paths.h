#pragma once

namespace meshdeck::service {

class CoapEndpoint;
class CsmpEndpoint;
class Runtime;

/// Probes, and the flows that are measured.
void addPaths(Runtime& runtime, CsmpEndpoint& csmp, CoapEndpoint& coap);

} // namespace meshdeck::service
