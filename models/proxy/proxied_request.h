#pragma once

#include "models/observe/config.h"
#include "models/pm/responder.h"
#include "models/proxy/cache.h"
#include "models/proxy/proxy_settings.h"
#include "models/proxy/server_connections.h"

namespace meshdeck::proxy {

/// A client that waits for a response.
struct Requester {
    coap::Peer peer;
    coap::Type type{};
    Bytes token;
    std::optional<pm::RequestMarks> prompt;
    std::vector<std::string> etags;
    std::uint32_t unwanted = 0; ///< The classes of response that it does not want (RFC 7967).
};

/// A client's request on its way through the proxy.
struct ProxiedRequest {
    Requester requester;
    coap::Message request; ///< As it is to leave, but for the proxy's own mark.
    Cache::Key key;
    bool isCacheable = false;
    bool isLasting = false; ///< These two are as in a call.
    bool mayGoUnanswered = false;
    std::shared_ptr<ServerConnection> link;
};

/// A client must not keep the proxy's own errors.
coap::Message ownError(coap::Code code, const QString& why);

/// The proxy's two sides: it sends requests on, and responses back, and measures both.
class MessageForwarder {
public:
    static constexpr Duration nonConfirmableWait = 30s;

    MessageForwarder(coap::Client& client, coap::Outbox& outbox, pm::Responder& responder,
                     ServerConnections& connections, const pm::Config& measuring, const observe::Config& observing)
        : m_client(client), m_outbox(outbox), m_responder(responder), m_connections(connections), m_config(measuring),
          m_observing(observing)
    {
    }

    /// A failure, or a response that cannot be passed on, is given as a 5.02 or 5.04 of the proxy's own.
    coap::Client::CallId send(const ProxiedRequest& proxied,
                              const std::function<void(const coap::Message&, Now)>& take);
    void respond(const Requester& requester, coap::Message response, Now now);
    void refuse(const Requester& requester, coap::Code code, const QString& why, Now now);

    /// The first option that a proxy must know to pass it on, and that this one does not.
    [[nodiscard]] std::optional<coap::OptionNumber> unknownUnsafeIn(const coap::Message& message) const;

private:
    coap::Client& m_client;
    coap::Outbox& m_outbox;
    pm::Responder& m_responder;
    ServerConnections& m_connections;
    const pm::Config& m_config;
    const observe::Config& m_observing;
};

} // namespace meshdeck::proxy
