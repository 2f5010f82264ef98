#pragma once

#include "models/base/result.h"

namespace meshdeck::service {

class CsmpEndpoint;
class Runtime;

/// Before anything that reads a stored filter.
Result<> addAreas(Runtime& runtime, CsmpEndpoint& csmp);
void addMap(Runtime& runtime, CsmpEndpoint& csmp);

} // namespace meshdeck::service
