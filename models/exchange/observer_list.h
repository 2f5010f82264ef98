#pragma once

#include "models/pm/responder.h"

namespace meshdeck::exchange {

/// The clients that observe something at the service, each by its address and token (RFC 7641 §4).
class ObserverList {
public:
    struct Member {
        pm::Caller caller;
        coap::Message request;
    };
    using Members = std::map<std::pair<coap::Peer, Bytes>, Member>;

    ObserverList(coap::Outbox& outbox, pm::Responder& responder) : m_outbox(outbox), m_responder(responder) {}

    void add(const pm::Caller& caller, const coap::Message& request);
    /// Without a token, all of the client's observations end.
    void remove(const coap::Peer& client, const std::optional<Bytes>& token);
    [[nodiscard]] bool has(const pm::Caller& caller) const { return members.contains({caller.peer, caller.token}); }
    [[nodiscard]] bool serves(const coap::Peer& client) const;

    /// As a separate, confirmable response, which also shows whether the client is still there.
    void send(const pm::Caller& caller, coap::Message response, Now now);
    /// Ends the observations of those whose credential is gone.
    void evictWithout(const keyring::Keyring& keyring);

    Members members;

private:
    coap::Outbox& m_outbox;
    pm::Responder& m_responder;
};

} // namespace meshdeck::exchange
