#pragma once

namespace meshdeck::service {

class CsmpEndpoint;
class Runtime;

/// The settings, health and relays of PANs.
void addPans(Runtime& runtime, CsmpEndpoint& csmp);

} // namespace meshdeck::service
