#include "app/coap/multicast.h"

#include "app/net/addresses.h"
#include "models/base/text.h"

namespace meshdeck::transport {

namespace {

Result<std::uint32_t> interfaceFor(const observe::GroupAddress& group, const std::optional<IpAddress>& local)
{
    const std::uint32_t index = group.interface.empty() ? net::interfaceWith(local.value_or(IpAddress()))
                                                        : net::interfaceIndex(toText(group.interface));
    if (index != 0)
        return index;
    return fail(ErrorCode::Unavailable,
                group.interface.empty()
                    ? Text::tr("No interface is found for the group %1. Name one.").arg(group.toString())
                    : Text::tr("This machine has no interface “%1”.").arg(toText(group.interface)));
}

} // namespace

Multicast::~Multicast()
{
    for (const auto& [membership, socket] : m_joined)
        m_loop.unwatch(socket->descriptor());
}

void Multicast::setEndpoint(const std::optional<Endpoint>& bound)
{
    m_bound = bound;
    m_senders.clear();
}

Result<> Multicast::join(const observe::GroupMembership& membership)
{
    auto opened =
        interfaceFor(membership.group, net::sourceTowards(membership.server)).and_then([&](std::uint32_t interface) {
            return net::UdpSocket::joinGroup(membership.group.endpoint, interface);
        });
    if (!opened)
        return fail(opened);
    auto& socket = m_joined[membership];
    socket = std::make_shared<net::UdpSocket>(std::move(*opened));
    // A datagram can end the membership, so the handler works on copies.
    m_loop.watch(socket->descriptor(), [this, membership, weak = std::weak_ptr(socket)] {
        const std::shared_ptr<net::UdpSocket> held = weak.lock();
        held->receive(256, [this, joined = membership](const Datagram& datagram) {
            if (m_ring.isWatched())
                m_ring.add(datagram, joined.group.endpoint, false);
            m_take(joined, datagram);
        });
    });
    return {};
}

void Multicast::leave(const observe::GroupMembership& membership)
{
    m_loop.unwatch(m_joined.extract(membership).mapped()->descriptor());
}

Result<Endpoint> Multicast::sourceFor(const observe::GroupAddress& group, const std::optional<IpAddress>& preferred)
{
    if (!m_bound)
        return fail(Text::tr("A group observation needs the endpoint without DTLS. Set “coap”."));
    std::optional<IpAddress> address = m_bound->address.isUnspecified() ? preferred : m_bound->address;
    if (!address && group.interface.empty())
        address = net::sourceTowards(group.endpoint.address);
    for (const IpAddress& own : address ? std::vector<IpAddress>() : net::reachableAt({})) {
        if (!address && own.isV4() == group.endpoint.address.isV4() &&
            net::interfaceWith(own) == net::interfaceIndex(toText(group.interface)))
            address = own;
    }
    if (!address || address->isLinkLocal() || address->isV4() != group.endpoint.address.isV4() ||
        preferred.value_or(*address) != *address)
        return fail(ErrorCode::Unavailable, Text::tr("The endpoint %1 has no address from which to notify %2.")
                                                .arg(m_bound->toString(), group.toString()));
    const Endpoint source{*address, m_bound->port};
    return senderFor(source, group).map([&](const auto*) { return source; });
}

Result<const net::UdpSocket*> Multicast::senderFor(const Endpoint& source, const observe::GroupAddress& group)
{
    std::optional<net::UdpSocket>& sender = m_senders[{source, group}];
    if (!sender) {
        auto opened = interfaceFor(group, source.address).and_then([&](std::uint32_t interface) {
            return net::UdpSocket::towardsGroup(source, group.endpoint, interface);
        });
        if (!opened)
            return fail(opened);
        sender = std::move(*opened);
    }
    return &*sender;
}

Result<> Multicast::send(const Endpoint& source, const observe::GroupAddress& group, const Bytes& datagram)
{
    if (!m_bound || m_bound->port != source.port)
        return fail(ErrorCode::Unavailable, Text::tr("The service no longer listens on %1.").arg(source.toString()));
    return senderFor(source, group).and_then([&](const net::UdpSocket* socket) -> Result<> {
        if (m_ring.isWatched())
            m_ring.add({group.endpoint, {}, datagram}, source, true);
        if (socket->send(std::array{Datagram{group.endpoint, {}, datagram}}) == 0)
            return fail(ErrorCode::Unavailable,
                        Text::tr("Nothing can be sent to %1: %2.").arg(group.toString(), net::systemError()));
        return {};
    });
}

} // namespace meshdeck::transport
