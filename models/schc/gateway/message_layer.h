#pragma once

#include "models/protocol/coap/client.h"

#include <list>

namespace meshdeck::gateway {

/// CoAP's message layer (RFC 7252 §4) for the standard CoAP that goes through the tunnel, where libcoap cannot do it.
class MessageLayer {
public:
    static constexpr std::size_t maxPending = 4096;

    struct Hooks {
        std::function<Result<>(const coap::AddressedMessage&, Now)> transmit;
        std::function<std::optional<coap::Message>(const coap::AddressedMessage&)> onRequest;
        /// As for the listener.
        std::function<void(const coap::Peer&, const std::optional<Bytes>&)> onLost;
    };

    MessageLayer(coap::Client& client, Hooks hooks) : m_client(client), m_hooks(std::move(hooks)) {}

    void send(coap::AddressedMessage addressed, Now now);
    void receive(const coap::AddressedMessage& addressed, Now now);
    void close(std::uint32_t channel);
    Deadline advance(Now now);

private:
    struct Pending {
        coap::AddressedMessage addressed;
        Duration wait{};
        Uptime due{};
        int retransmissions = 0;
    };

    void giveUp(const coap::AddressedMessage& addressed, const coap::Client::Failure& failure, Now now);
    void answer(const coap::AddressedMessage& request, Now now);

    coap::Client& m_client;
    Hooks m_hooks;
    std::uint16_t m_nextId = 0;
    std::list<Pending> m_pending;
};

} // namespace meshdeck::gateway
