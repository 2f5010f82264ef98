#pragma once

#include "models/base/result.h"

namespace meshdeck::service {

class CoapEndpoint;
class CsmpEndpoint;
class Runtime;

Result<> addDirectory(Runtime& runtime, CsmpEndpoint& csmp, CoapEndpoint& coap);

} // namespace meshdeck::service
