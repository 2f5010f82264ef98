#pragma once

#include "app/net/event_loop.h"
#include "app/net/udp_socket.h"
#include "models/base/recency_map.h"
#include "models/observe/multicast_demux.h"
#include "models/traffic/ring.h"

namespace meshdeck::transport {

/// The sockets with which the service hears and sends multicast notifications.
class Multicast : public observe::MulticastTransport {
public:
    using Take = std::function<void(const observe::GroupMembership&, const Datagram&)>;

    Multicast(net::EventLoop& loop, traffic::Ring& ring, Take take)
        : m_loop(loop), m_ring(ring), m_take(std::move(take))
    {
    }
    ~Multicast() override;
    Q_DISABLE_COPY_MOVE(Multicast)

    /// The endpoint without DTLS, whose port notifications leave from. Clear it before that is bound anew.
    void setEndpoint(const std::optional<Endpoint>& bound);

    Result<> join(const observe::GroupMembership& membership) override;
    void leave(const observe::GroupMembership& membership) override;
    Result<Endpoint> sourceFor(const observe::GroupAddress& group, const std::optional<IpAddress>& preferred) override;
    Result<> send(const Endpoint& source, const observe::GroupAddress& group, const Bytes& datagram) override;

private:
    Result<const net::UdpSocket*> senderFor(const Endpoint& source, const observe::GroupAddress& group);

    net::EventLoop& m_loop;
    traffic::Ring& m_ring;
    Take m_take;
    std::optional<Endpoint> m_bound;
    std::map<observe::GroupMembership, std::shared_ptr<net::UdpSocket>> m_joined;
    RecencyMap<std::pair<Endpoint, observe::GroupAddress>, std::optional<net::UdpSocket>> m_senders{512};
};

} // namespace meshdeck::transport
