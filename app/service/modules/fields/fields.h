#pragma once

#include "models/base/result.h"

namespace meshdeck::monitoring {
class Recorder;
}

namespace meshdeck::service {

class CoapEndpoint;
class CsmpEndpoint;
class Runtime;

/// Device makers' .proto files.
Result<> addSchemas(Runtime& runtime);
/// Before anything that reads a stored filter.
Result<> addFields(Runtime& runtime, CsmpEndpoint& csmp);
/// Passes the readings of devices' observed resources to the fields that are made from them.
void feedObservedFields(CsmpEndpoint& csmp, CoapEndpoint& coap, monitoring::Recorder& recorder);

} // namespace meshdeck::service
