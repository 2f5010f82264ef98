#pragma once

#include "models/pm/responder.h"
#include "models/protocol/coap/link_format.h"

namespace meshdeck::exchange {

/// One subject's part of the service's endpoint.
class Resources {
public:
    Resources() = default;
    virtual ~Resources() = default;
    Q_DISABLE_COPY_MOVE(Resources)

    [[nodiscard]] virtual bool has(const std::string& path) const = 0;
    /// Gives the response, unless that is sent later or never.
    virtual std::optional<coap::Message> serve(const coap::Message& request, const pm::Caller& caller, Now now) = 0;
    /// For `/.well-known/core`.
    [[nodiscard]] virtual std::vector<coap::Link> links() const = 0;
    /// A confirmable message with this token was refused; or without one, was never acknowledged.
    virtual void lose(const coap::Peer& client, const std::optional<Bytes>& token) = 0;
    /// Whether it will still send the client something.
    [[nodiscard]] virtual bool serves(const coap::Peer& client) const = 0;
};

/// Gives each request to its subject, and serves `/ping` and discovery itself.
class ResourceRouter {
public:
    void add(Resources& resources) { m_subjects.push_back(&resources); }

    std::optional<coap::Message> serve(const coap::Message& request, const pm::Caller& caller, Now now);
    void lose(const coap::Peer& client, const std::optional<Bytes>& token);
    [[nodiscard]] bool serves(const coap::Peer& client) const;

private:
    std::vector<Resources*> m_subjects;
};

/// The answer to a request for `/.well-known/core` (RFC 6690 §4), in blocks of 256 bytes.
coap::Message discover(const coap::Message& request, const std::vector<coap::Link>& links);

} // namespace meshdeck::exchange
