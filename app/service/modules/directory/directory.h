#pragma once

#include "models/base/result.h"

namespace meshdeck::service {

class CoapEndpoint;
class Runtime;

Result<> addDirectory(Runtime& runtime, CoapEndpoint& coap);

} // namespace meshdeck::service
