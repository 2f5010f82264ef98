#pragma once

#include "models/keyring/keyring.h"
#include "models/proxy/observe_relays.h"

/// The CoAP forward proxy (RFC 7252 §5.7). See docs/proxy.md.
namespace meshdeck::proxy {

class Proxy {
public:
    static constexpr std::size_t maxPending = 4096;
    static constexpr std::size_t maxWaitingForServer = 64;

    Proxy(const observe::ObserveContext& context, pm::FlowTable& flowTable, const pm::Config& measuring,
          const Config& config);
    Q_DISABLE_COPY_MOVE(Proxy)

    [[nodiscard]] static bool isAskedBy(const coap::Message& request);
    /// The transport has acknowledged it, and has counted its Hop-Limit down.
    void receive(const coap::AddressedMessage& request, Now now);
    /// A confirmable message to the client was refused or never acknowledged.
    void lose(const coap::Peer& client, const std::optional<Bytes>& token) { m_relays.leave(client, token); }
    /// Whether it will still send the client something.
    [[nodiscard]] bool serves(const coap::Peer& client) const
    {
        return m_pending.contains(client) || m_relays.serves(client);
    }
    Deadline advance(Now now);

private:
    struct Upload {
        coap::Peer client;
        Uptime until{};
    };

    void route(ProxiedRequest proxied, const coap::AddressedMessage& asked, const coap::Uri& target,
               const Endpoint& server, Now now);
    void forward(ProxiedRequest proxied, Now now);
    [[nodiscard]] bool mayUpload(const ProxiedRequest& proxied, Now now);
    void settle(const coap::Peer& client) { m_pending.erase(m_pending.find(client)); }

    coap::Client& m_client;
    pm::Responder& m_responder;
    const keyring::Keyring& m_keyring;
    const Config& m_config;
    const pm::Config& m_measuring;
    const observe::Config& m_observing;
    coap::Deduplicator m_deduplicator;
    Cache m_cache;
    ServerConnections m_connections;
    MessageForwarder m_forwarder;
    ObserveRelays m_relays;
    std::multiset<coap::Peer> m_pending;
    RecencyMap<std::string, Upload> m_block1{1024};
    /// Of the bodies that are under way in blocks, by client and resource. Some servers find a transfer by its token.
    RecencyMap<std::pair<coap::Peer, std::string>, Bytes> m_blockTokens{4096};
    Uptime m_nextSweep{};
};

} // namespace meshdeck::proxy
