#pragma once

#include "models/base/endpoint.h"

namespace meshdeck::fleet {

/// A registration's answer that still lacks its Signature TLV. Signing is most of the work, so it is left to others.
struct Unsigned {
    Datagram datagram;
    std::size_t payloadStart = 0;
};

/// Datagrams for the socket.
struct DatagramOutbox {
    std::vector<Datagram> atOnce;
    std::vector<Datagram> afterCommit; ///< These promise something, so they wait until the changes are stored.
    std::vector<Unsigned> toSign;      ///< Likewise.
};

/// What became of the datagrams received since the service started.
struct Counters {
    std::uint64_t registrations = 0;
    std::uint64_t reports = 0; ///< Heartbeats included.
    std::uint64_t repeated = 0;
    std::uint64_t refused = 0;
    std::uint64_t unknownSession = 0;
    std::uint64_t malformed = 0;
    std::uint64_t unexpected = 0; ///< Well-formed, but for another path or method, or an answer nobody waits for.
    QString lastMalformed;        ///< Its sender and what was wrong with it.
    QString lastMisdirected;      ///< The sender and path of the last request that is not CSMP's, and its answer.
};

} // namespace meshdeck::fleet
