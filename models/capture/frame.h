#pragma once

#include "models/base/endpoint.h"
#include "models/base/time.h"

/// Reading packet captures. See "Captures" in docs/traffic.md.
namespace meshdeck::capture {

/// As a capture file has it.
struct Frame {
    Micros time{};               ///< Since 1970.
    std::uint32_t linkType = 0;  ///< A LINKTYPE number of tcpdump.org.
    std::uint32_t interface = 0; ///< Counted through all sections of the file.
    ByteView bytes;
    std::size_t missing = 0; ///< Bytes at its end that were not captured.
};

/// A UDP datagram in a capture. Its views are valid until the next frame is read.
struct CapturedDatagram {
    Micros time{}; ///< Since 1970.
    Endpoint source;
    Endpoint destination; ///< The final one, if it has a routing header.
    ByteView payload;
    std::size_t missing = 0; ///< Bytes at the payload's end that were not captured.
    ByteView ipv6Packet;     ///< The innermost that holds it. Empty for IPv4, and if it is cut or came in IP fragments.

    /// Whether its header and its ports can be CoAP's. Four bytes of any protocol pass for a message too easily.
    [[nodiscard]] bool mayBeCoap() const;
};

} // namespace meshdeck::capture
