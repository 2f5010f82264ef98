#pragma once

#include "models/base/bytes.h"

namespace meshdeck::fuzz {

/// The input is a method, a space and a target, and after a line feed the body. The body is also read as that
/// route's reply.
bool httpRequest(ByteView input);

} // namespace meshdeck::fuzz
