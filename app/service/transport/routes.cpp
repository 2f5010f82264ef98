#include "app/service/transport/routes.h"

#include "app/cluster/membership.h"
#include "models/schc/gateway/gateway.h"

namespace meshdeck::service {

bool Routes::isTunnelled(const Endpoint& device) const
{
    return m_gateway && m_gateway->carries(device);
}

Route Routes::ofCoap(const coap::Peer& peer) const
{
    if (peer.via != 0)
        return Route::Follower;
    if (peer.channel == 0) // A client of ours is answered the way it came.
        return peer.isTunnelled ? Route::Tunnel : Route::Socket;
    if (peer.credential.empty() && isTunnelled(peer.address)) // DTLS cannot be compressed.
        return Route::Tunnel;
    return Route::ClientSession;
}

Route Routes::ofCsmp(const Datagram& datagram) const
{
    if (!m_membership)
        return Route::Socket;
    // An answer must leave from where its request arrived, even if that follower has not been seen to start yet.
    const bool isAnswer = !datagram.local.isUnspecified();
    if (isAnswer)
        return datagram.via != 0 && datagram.via != m_membership->number() ? Route::Follower : Route::Socket;
    return m_membership->reaches(datagram.via) ? Route::Follower : Route::Socket;
}

void Routes::noteCompressed(const Datagram& arrived)
{
    if (arrived.via != 0)
        m_compressedVia[arrived.peer] = arrived.via;
    else
        m_compressedVia.erase(arrived.peer);
}

std::optional<std::uint16_t> Routes::followerForCompressed(const Endpoint& device)
{
    const std::uint16_t* follower = m_compressedVia.find(device);
    return follower ? std::optional(*follower) : std::nullopt;
}

} // namespace meshdeck::service
