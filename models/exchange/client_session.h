#pragma once

#include "models/keyring/route.h"
#include "models/protocol/coap/client.h"

namespace meshdeck::exchange {

/// What the service's clients and servers have in common above single messages.
/// Asks one server: it finds the address, goes through the proxy, applies OSCORE, and answers an Echo challenge.
class ClientSession {
public:
    struct Ask {
        coap::Message request;   ///< It gets the route's host, and its path and query unless it has a path.
        bool isFinished = false; ///< It gets nothing, and is not protected.
        bool isLasting = false;  ///< These two are as in a call.
        bool mayGoUnanswered = false;
        /// After an error nothing more comes.
        std::function<void(const Result<coap::Message>&, Now)> onResponse;
        /// A later response that OSCORE refuses.
        std::function<void(const QString&, Now)> onRejected;
    };

    struct Exchange;
    /// Dropping it cancels the request. It must not outlive the way.
    using Pending = std::shared_ptr<Exchange>;

    ClientSession(coap::Client& client, keyring::Keyring& keyring, keyring::ServerRoute route)
        : m_client(client), m_keyring(keyring), m_route(std::move(route))
    {
    }
    /// Back to a client of the service's endpoint, from there. That passes the firewalls that its request has passed.
    ClientSession(coap::Client& client, keyring::Keyring& keyring, keyring::ServerRoute route, const coap::Peer& caller)
        : m_client(client), m_keyring(keyring), m_route(std::move(route)), m_peer(caller)
    {
    }

    ~ClientSession() { disconnect(); }
    Q_DISABLE_COPY_MOVE(ClientSession)

    [[nodiscard]] const keyring::ServerRoute& route() const { return m_route; }
    /// False until the OSCORE context's first limit is stored.
    [[nodiscard]] bool isReady() const { return m_route.oscore.empty() || m_keyring.context(m_route.oscore); }
    [[nodiscard]] Pending ask(Ask ask, Now now);
    [[nodiscard]] Bytes newToken() { return m_client.newToken(); }
    /// After a failure. A name may have a new address, and a server that has started again has lost its DTLS session.
    /// What is under way may never be heard of again.
    void startAfresh();

private:
    void send(const Pending& exchange);
    Result<> protect(Exchange& exchange, coap::Message& request);
    /// Joins a protected response that comes in outer blocks (RFC 8613 §4.1.3.4.2), and then hears it.
    void takeBlock(const Pending& exchange, const coap::Message& response, bool isFirst, Now now);
    void askForBlock(const Pending& exchange, std::uint32_t block);
    void hear(const Pending& exchange, const coap::Message& response, Now now);
    void disconnect();

    coap::Client& m_client;
    keyring::Keyring& m_keyring;
    keyring::ServerRoute m_route;
    std::optional<coap::Peer> m_peer;
    std::string m_echo;
};

} // namespace meshdeck::exchange
