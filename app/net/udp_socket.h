#pragma once

#include "app/net/descriptor.h"
#include "models/base/endpoint.h"

#include <functional>

namespace meshdeck::net {

/// A non-blocking UDP socket that moves datagrams in batches, and knows the local address of each.
class UdpSocket {
public:
    /// Longer datagrams are cut to one byte more than this, so that the receiver can tell.
    static constexpr std::size_t maxDatagram = 4096;

    /// `[::]` takes IPv4 too, or only IPv4 on a machine without IPv6.
    [[nodiscard]] static Result<UdpSocket> bind(Endpoint local);
    /// Hears this group on this interface, and nothing else. Other sockets may have the same port.
    [[nodiscard]] static Result<UdpSocket> joinGroup(Endpoint group, std::uint32_t interface);
    /// Sends to the group from an address and port that another socket has, and takes none of that one's datagrams.
    [[nodiscard]] static Result<UdpSocket> towardsGroup(const Endpoint& source, const Endpoint& group,
                                                        std::uint32_t interface);

    [[nodiscard]] int descriptor() const { return m_descriptor.get(); }
    [[nodiscard]] const Endpoint& local() const { return m_local; }

    /// Makes room for a burst, as far as the system allows.
    void enlargeBuffers();
    /// The same for this process's socket at that address, if a library has it and does not give it out.
    static void enlargeBuffersAt(const Endpoint& local);
    /// Deaf to every interface but loopback, even when bound to a wildcard.
    [[nodiscard]] bool confineToLoopback();
    /// Makes this machine hear an IPv4 group on loopback, for as long as the socket lives. Linux allows a socket 20.
    [[nodiscard]] bool joinOnLoopback(const IpAddress& group) const;

    /// Takes what is waiting, up to about `limit` datagrams, and says how many.
    std::size_t receive(std::size_t limit, const std::function<void(Datagram&)>& take);
    /// Says how many the kernel took. Safe from any thread.
    std::size_t send(std::span<const Datagram> datagrams) const;

    /// Datagrams that the kernel dropped for lack of room since the last call.
    [[nodiscard]] std::uint32_t takeOverflow() { return m_overflow - std::exchange(m_overflowTaken, m_overflow); }

private:
    UdpSocket(Descriptor descriptor, int family) : m_descriptor(std::move(descriptor)), m_family(family) {}
    static Result<UdpSocket> bind(Endpoint local, bool isShared);
    bool setOption(int level, int name, int value);

    Descriptor m_descriptor;
    int m_family;
    Endpoint m_local;
    std::uint32_t m_overflow = 0;
    std::uint32_t m_overflowTaken = 0;
};

} // namespace meshdeck::net
