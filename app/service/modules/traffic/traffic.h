#pragma once

#include "models/traffic/ring.h"

namespace meshdeck::service {

class CsmpEndpoint;
class Runtime;

void addTraffic(Runtime& runtime, CsmpEndpoint& csmp, traffic::Ring& ring);

} // namespace meshdeck::service
