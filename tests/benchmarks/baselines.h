#pragma once

#include "tests/benchmarks/storm.h"

namespace meshdeck::bench {

/// The reports a second that a thread takes from the storm with `recvmmsg`, doing nothing but acknowledge.
Result<double> bareLoopRate(Storm& storm);
/// The same for libcoap's default server with an empty handler.
Result<double> libcoapRate(Storm& storm);

} // namespace meshdeck::bench
