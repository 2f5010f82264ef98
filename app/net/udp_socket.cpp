#include "app/net/udp_socket.h"

#include "app/net/addresses.h"

#include <sys/socket.h>

#include <QDir>
#include <cstring>
#include <fcntl.h>

namespace meshdeck::net {
namespace {

constexpr std::size_t batchSize = 64;
constexpr int multicastHops = 64; ///< The default of 1 would not get past the border router.

/// What the kernel needs beside the bytes of one datagram.
struct Envelope {
    SocketAddress peer{};
    iovec data{};
    alignas(cmsghdr) std::array<char, 96> control{};

    [[nodiscard]] mmsghdr header() { return {{&peer, sizeof peer, &data, 1, control.data(), control.size()}}; }
};

template <typename T>
T contentOf(cmsghdr* control)
{
    T content{};
    std::memcpy(&content, CMSG_DATA(control), sizeof content);
    return content;
}

template <typename T>
void setControl(msghdr& header, int level, int type, const T& content)
{
    auto* control = static_cast<cmsghdr*>(header.msg_control);
    control->cmsg_len = CMSG_LEN(sizeof content);
    control->cmsg_level = level;
    control->cmsg_type = type;
    std::memcpy(CMSG_DATA(control), &content, sizeof content);
    header.msg_controllen = CMSG_SPACE(sizeof content);
}

/// A device behind a firewall only hears an answer from the address that it asked.
void chooseSource(msghdr& header, const Datagram& datagram, int family)
{
    const IpAddress source = datagram.local.isMulticast() ? IpAddress() : datagram.local;
    const std::uint32_t interface = datagram.peer.interface;
    if (source.isUnspecified() && interface == 0) {
        header.msg_controllen = 0;
    } else if (family == AF_INET || datagram.peer.address.isV4()) {
        setControl(header, IPPROTO_IP, IP_PKTINFO, in_pktinfo{static_cast<int>(interface), {htonl(source.toV4())}});
    } else {
        in6_pktinfo info{.ipi6_ifindex = interface};
        std::memcpy(&info.ipi6_addr, source.bytes.data(), 16);
        setControl(header, IPPROTO_IPV6, IPV6_PKTINFO, info);
    }
}

QString whyNotBound(const Endpoint& local)
{
    switch (errno) {
    case EADDRINUSE:
        return Text::tr("Cannot listen on %1: the port is in use. Stop the other program, or choose another port.")
            .arg(local.toString());
    case EADDRNOTAVAIL: return Text::tr("Cannot listen on %1: this machine has no such address.").arg(local.toString());
    default: return Text::tr("Cannot listen on %2: %1.").arg(systemError(), local.toString());
    }
}

} // namespace

Result<UdpSocket> UdpSocket::bind(Endpoint local)
{
    return bind(local, false);
}

Result<UdpSocket> UdpSocket::bind(Endpoint local, bool isShared)
{
    const auto open = [](int family) {
        return UdpSocket(Descriptor(::socket(family, SOCK_DGRAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0)), family);
    };
    UdpSocket socket = open(local.address.isV4() ? AF_INET : AF_INET6);
    if (!socket.m_descriptor && errno == EAFNOSUPPORT && local.address.isUnspecified())
        socket = open(AF_INET);
    if (!socket.m_descriptor)
        return fail(ErrorCode::Unavailable, whyNotBound(local));
    if (socket.m_family == AF_INET6) {
        socket.setOption(IPPROTO_IPV6, IPV6_V6ONLY, 0);
        socket.setOption(IPPROTO_IPV6, IPV6_RECVPKTINFO, 1);
        socket.setOption(IPPROTO_IPV6, IPV6_MULTICAST_HOPS, multicastHops);
    } else {
        socket.setOption(IPPROTO_IP, IP_PKTINFO, 1);
    }
    socket.setOption(IPPROTO_IP, IP_MULTICAST_TTL, multicastHops);
    socket.setOption(SOL_SOCKET, SO_RXQ_OVFL, 1);
    socket.setOption(SOL_SOCKET, SO_REUSEADDR, isShared ? 1 : 0);
    SocketAddress address = toSocketAddress(local, socket.m_family);
    socklen_t size = sizeof address;
    if (::bind(socket.descriptor(), &address.any, size) != 0 ||
        getsockname(socket.descriptor(), &address.any, &size) != 0)
        return fail(ErrorCode::Unavailable, whyNotBound(local));
    socket.m_local = toEndpoint(address);
    return socket;
}

Result<UdpSocket> UdpSocket::joinGroup(Endpoint group, std::uint32_t interface)
{
    group.interface = interface;
    return bind(group, true).and_then([&](UdpSocket socket) -> Result<UdpSocket> {
        const bool isV4 = group.address.isV4();
        const int level = isV4 ? IPPROTO_IP : IPPROTO_IPV6;
        const SocketAddress address = toSocketAddress(group, socket.m_family);
        group_req membership{.gr_interface = interface};
        std::memcpy(&membership.gr_group, &address, sizeof address);
        socket.setOption(level, isV4 ? IP_MULTICAST_ALL : IPV6_MULTICAST_ALL, 0);
        if (setsockopt(socket.descriptor(), level, MCAST_JOIN_GROUP, &membership, sizeof membership) != 0)
            return fail(ErrorCode::Unavailable,
                        Text::tr("The group %1 cannot be joined: %2.").arg(group.toString(), systemError()));
        return socket;
    });
}

/// A connected socket only gets what its peer sends, and a group sends nothing.
Result<UdpSocket> UdpSocket::towardsGroup(const Endpoint& source, const Endpoint& group, std::uint32_t interface)
{
    return bind(source, true).and_then([&](UdpSocket socket) -> Result<UdpSocket> {
        const ip_mreqn choice{.imr_ifindex = static_cast<int>(interface)};
        const bool isChosen =
            group.address.isV4()
                ? setsockopt(socket.descriptor(), IPPROTO_IP, IP_MULTICAST_IF, &choice, sizeof choice) == 0
                : socket.setOption(IPPROTO_IPV6, IPV6_MULTICAST_IF, choice.imr_ifindex);
        const SocketAddress address = toSocketAddress(group, socket.m_family);
        if (!isChosen || ::connect(socket.descriptor(), &address.any, sizeof address) != 0)
            return fail(ErrorCode::Unavailable,
                        Text::tr("Nothing can be sent to %1: %2.").arg(group.toString(), systemError()));
        return socket;
    });
}

bool UdpSocket::setOption(int level, int name, int value)
{
    return setsockopt(descriptor(), level, name, &value, sizeof value) == 0;
}

void UdpSocket::enlargeBuffers()
{
    constexpr int size = 8 << 20;
    if (!setOption(SOL_SOCKET, SO_RCVBUFFORCE, size))
        setOption(SOL_SOCKET, SO_RCVBUF, size);
    if (!setOption(SOL_SOCKET, SO_SNDBUFFORCE, size))
        setOption(SOL_SOCKET, SO_SNDBUF, size);
}

void UdpSocket::enlargeBuffersAt(const Endpoint& local)
{
    for (const QString& name : QDir("/proc/self/fd").entryList(QDir::System | QDir::Files)) {
        SocketAddress address{};
        socklen_t size = sizeof address;
        if (getsockname(name.toInt(), &address.any, &size) != 0 || toEndpoint(address) != local)
            continue;
        UdpSocket(Descriptor(fcntl(name.toInt(), F_DUPFD_CLOEXEC, 0)), address.any.sa_family).enlargeBuffers();
    }
}

bool UdpSocket::confineToLoopback()
{
    constexpr std::string_view loopback = "lo";
    return setsockopt(descriptor(), SOL_SOCKET, SO_BINDTODEVICE, loopback.data(), loopback.size()) == 0;
}

bool UdpSocket::joinOnLoopback(const IpAddress& group) const
{
    const ip_mreq membership{{htonl(group.toV4())}, {htonl(INADDR_LOOPBACK)}};
    return setsockopt(descriptor(), IPPROTO_IP, IP_ADD_MEMBERSHIP, &membership, sizeof membership) == 0;
}

std::size_t UdpSocket::receive(std::size_t limit, const std::function<void(Datagram&)>& take)
{
    // For each thread, not each socket: the simulator can have thousands of sockets.
    thread_local std::vector<std::array<std::uint8_t, maxDatagram + 1>> buffers(batchSize);
    std::array<Envelope, batchSize> envelopes;
    std::array<mmsghdr, batchSize> headers{};
    Datagram datagram;
    std::size_t total = 0;
    for (std::size_t count = batchSize; count == batchSize && total < limit; total += count) {
        for (std::size_t i = 0; i < batchSize; ++i) {
            envelopes[i].data = {buffers[i].data(), buffers[i].size()};
            headers[i] = envelopes[i].header();
        }
        count = static_cast<std::size_t>(std::max(recvmmsg(descriptor(), headers.data(), batchSize, 0, nullptr), 0));
        for (std::size_t i = 0; i < count; ++i) {
            msghdr& header = headers[i].msg_hdr;
            for (cmsghdr* control = CMSG_FIRSTHDR(&header); control; control = CMSG_NXTHDR(&header, control)) {
                if (control->cmsg_level == IPPROTO_IP && control->cmsg_type == IP_PKTINFO)
                    datagram.local = IpAddress::v4(ntohl(contentOf<in_pktinfo>(control).ipi_addr.s_addr));
                else if (control->cmsg_level == IPPROTO_IPV6 && control->cmsg_type == IPV6_PKTINFO)
                    datagram.local = *IpAddress::fromBytes(contentOf<in6_pktinfo>(control).ipi6_addr.s6_addr);
                else if (control->cmsg_level == SOL_SOCKET && control->cmsg_type == SO_RXQ_OVFL)
                    m_overflow = contentOf<std::uint32_t>(control);
            }
            datagram.peer = toEndpoint(envelopes[i].peer);
            datagram.bytes.assign(buffers[i].data(), buffers[i].data() + headers[i].msg_len);
            take(datagram);
        }
    }
    return total;
}

std::size_t UdpSocket::send(std::span<const Datagram> datagrams) const
{
    std::size_t taken = 0;
    std::array<Envelope, batchSize> envelopes;
    std::array<mmsghdr, batchSize> headers{};
    const auto isSendable = [this](const Datagram& datagram) {
        return m_family == AF_INET6 || datagram.peer.address.isV4();
    };
    while (!datagrams.empty()) {
        unsigned count = 0;
        for (; count < std::min(batchSize, datagrams.size()) && isSendable(datagrams[count]); ++count) {
            const Datagram& datagram = datagrams[count];
            envelopes[count].peer = toSocketAddress(datagram.peer, m_family);
            envelopes[count].data = {const_cast<std::uint8_t*>(datagram.bytes.data()), datagram.bytes.size()};
            headers[count] = envelopes[count].header();
            chooseSource(headers[count].msg_hdr, datagram, m_family);
        }
        const auto sent = static_cast<std::size_t>(std::max(sendmmsg(descriptor(), headers.data(), count, 0), 0));
        taken += sent;
        datagrams = datagrams.subspan(std::max<std::size_t>(sent, 1)); // One that cannot go must not stop the rest.
    }
    return taken;
}

} // namespace meshdeck::net
