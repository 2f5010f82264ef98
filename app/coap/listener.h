#pragma once

#include "app/net/event_loop.h"
#include "models/keyring/keyring.h"
#include "models/protocol/coap/addressed_message.h"
#include "models/traffic/ring.h"

namespace meshdeck::transport {

/// The sockets at which the service takes requests.
class Listener {
public:
    struct Addresses {
        std::optional<Endpoint> plain;
        std::optional<Endpoint> secure;

        bool operator==(const Addresses&) const = default;
    };

    struct Hooks {
        /// Gives the response, unless that is sent later or never.
        std::function<std::optional<coap::Message>(const coap::AddressedMessage&)> onRequest;
        /// To a request that was sent to a client. False if nobody waits for it.
        std::function<bool(const coap::AddressedMessage&)> onResponse;
        /// A confirmable message was reset, and this is its token; or it was never acknowledged.
        std::function<void(const coap::Peer&, const std::optional<Bytes>&)> onLost;
        /// Whether something will still be sent to the client.
        std::function<bool(const coap::Peer&)> isServed;
        coap::OptionNumber criticalOption{}; ///< One that libcoap does not know, and is to let through.
    };

    static Result<std::unique_ptr<Listener>> open(net::EventLoop& loop, traffic::Ring& ring, const Addresses& wanted,
                                                  const keyring::Keyring& keyring, Hooks hooks);
    ~Listener();
    Q_DISABLE_COPY_MOVE(Listener)

    [[nodiscard]] const Addresses& bound() const;
    /// It gets a message ID of the endpoint's.
    void send(coap::AddressedMessage addressed);
    /// After a round of sending: lets go of the clients that are done.
    void endRound();

private:
    struct State;
    explicit Listener(std::unique_ptr<State> state);

    std::unique_ptr<State> m_state;
};

} // namespace meshdeck::transport
