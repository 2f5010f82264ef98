#pragma once

#include "models/observe/informative.h"

#include <functional>
#include <map>
#include <memory>

namespace meshdeck::observe {

/// A multicast group, on the interface that is named or else on the one that leads to the server.
struct GroupMembership {
    GroupAddress group;
    IpAddress server;
    auto operator<=>(const GroupMembership&) const = default;
};

/// The multicast sockets, as engines see them.
class MulticastTransport {
public:
    MulticastTransport() = default;
    virtual ~MulticastTransport() = default;
    Q_DISABLE_COPY_MOVE(MulticastTransport)

    virtual Result<> join(const GroupMembership& membership) = 0;
    virtual void leave(const GroupMembership& membership) = 0;
    /// The address of the service's endpoint from which it can notify the group: `preferred`, if that is given.
    virtual Result<Endpoint> sourceFor(const GroupAddress& group, const std::optional<IpAddress>& preferred) = 0;
    virtual Result<> send(const Endpoint& source, const GroupAddress& group, const Bytes& datagram) = 0;
};

/// Joins groups for as long as someone listens, and gives each datagram to those whose source and token it has.
class MulticastDemux {
public:
    static constexpr std::size_t maxMemberships = 128;

    struct Listener {
        Transport transport;
        /// It may drop its own place.
        std::function<void(const Result<coap::Message>&, Now)> take;
    };
    /// Dropping it ends the listening. It must not outlive the demultiplexer.
    using Place = std::shared_ptr<Listener>;

    explicit MulticastDemux(MulticastTransport& transport) : m_transport(transport) {}
    Q_DISABLE_COPY_MOVE(MulticastDemux)

    Result<Place> listen(Listener listener, const std::string& interface);
    void receive(const GroupMembership& membership, const Datagram& datagram, Now now);

private:
    MulticastTransport& m_transport;
    std::map<GroupMembership, std::vector<std::weak_ptr<Listener>>> m_listeners;
};

} // namespace meshdeck::observe
