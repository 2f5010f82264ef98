#pragma once

#include "models/base/endpoint.h"
#include "models/protocol/coap/message.h"

namespace meshdeck::coap {

/// The other end of an exchange, and the way to it.
struct Peer {
    Endpoint address;
    /// 0 is the service's own endpoint, at which the peer is a client. Each other one is a socket for requests.
    std::uint32_t channel = 0;
    std::string credential;   ///< For DTLS, by name; empty for none.
    std::string host;         ///< The name that a server's certificate must have.
    bool isTunnelled = false; ///< A client whose request has come through the SCHC endpoint.
    std::uint16_t via = 0;    ///< For a client of another service on the same database: that service.

    auto operator<=>(const Peer&) const = default;
};

struct AddressedMessage {
    Peer peer;
    Message message;
    bool once = false; ///< Not to be retransmitted, even if it is confirmable.
    Endpoint local;    ///< Where a request to the service has arrived.
};

/// What engines leave for the transport, which does retransmission and DTLS.
struct Outbox {
    std::vector<AddressedMessage> messages;
    std::vector<std::uint32_t> closed; ///< Channels; after the messages.
    std::vector<QString> lookups;      ///< Host names.
};

} // namespace meshdeck::coap
