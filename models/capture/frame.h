#pragma once

#include "models/base/endpoint.h"
#include "models/base/time.h"

/// Reading packet captures.
namespace meshdeck::capture {

/// A UDP datagram in a captured frame. The payload may be cut short, and is valid as long as the frame.
struct CapturedDatagram {
    Micros time{}; ///< Since 1970.
    Endpoint source;
    Endpoint destination;
    ByteView payload;
};

enum class Framing { Ethernet, Cooked, Cooked2, RawIp, Loopback };

/// Empty unless the frame holds the start of a UDP datagram.
std::optional<CapturedDatagram> unwrap(Framing framing, ByteView frame);

} // namespace meshdeck::capture
