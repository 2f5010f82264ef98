#pragma once

#include "models/base/recency_map.h"
#include "models/protocol/coap/addressed_message.h"

namespace meshdeck::cluster {
class Membership;
}
namespace meshdeck::gateway {
class Gateway;
}

namespace meshdeck::service {

enum class Route {
    Socket,        ///< The one that the endpoint listens on.
    ClientSession, ///< One that libcoap has opened to a server.
    Tunnel,        ///< Compressed, from the SCHC endpoint.
    Follower,      ///< From another service on the same database, which hears the peer.
};

/// Chooses how each datagram leaves. The endpoints only carry the choice out. It is for the worker thread, except where
/// it says otherwise.
class Routes {
public:
    /// `membership` is null on SQLite.
    explicit Routes(const cluster::Membership* membership) : m_membership(membership) {}

    void setGateway(const gateway::Gateway& gateway) { m_gateway = &gateway; }
    [[nodiscard]] bool isTunnelled(const Endpoint& device) const;

    [[nodiscard]] Route ofCoap(const coap::Peer& peer) const;
    /// For a CSMP datagram that is not tunnelled. It is safe from any thread, since answers leave after their commit.
    [[nodiscard]] Route ofCsmp(const Datagram& datagram) const;

    /// A compressed datagram leaves from the service at which the device's last one arrived.
    void noteCompressed(const Datagram& arrived);
    /// Empty if that is this service.
    [[nodiscard]] std::optional<std::uint16_t> followerForCompressed(const Endpoint& device);

private:
    const cluster::Membership* m_membership;
    const gateway::Gateway* m_gateway = nullptr;
    RecencyMap<Endpoint, std::uint16_t> m_compressedVia{200'000};
};

} // namespace meshdeck::service
