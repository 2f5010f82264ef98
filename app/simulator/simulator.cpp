#include "app/simulator/simulator.h"
#include "app/net/addresses.h"
#include "app/net/file_limit.h"

namespace meshdeck::simulator {
namespace {

bool hasAddressPerDevice(const Endpoint& nms)
{
    return nms.address.isV4() && nms.address.isLoopback();
}

Result<std::vector<net::UdpSocket>> openSharedSocket()
{
    auto socket = net::UdpSocket::bind({IpAddress::v4(0)});
    if (!socket)
        return fail(socket);
    if (!socket->confineToLoopback())
        return fail(ErrorCode::Unavailable,
                    Text::tr("The simulator's socket cannot be confined to loopback: %1.").arg(net::systemError()));
    socket->enlargeBuffers();
    std::vector<net::UdpSocket> sockets;
    sockets.push_back(std::move(*socket));
    return sockets;
}

Result<std::vector<net::UdpSocket>> openSocketForEach(std::uint32_t devices, const Endpoint& nms)
{
    constexpr rlim_t spare = 64;
    constexpr rlim_t mostPorts = 20'000;

    if (const rlim_t most = std::min(net::raiseFileLimit() - spare, mostPorts); devices > most)
        return fail(ErrorCode::Limit,
                    Text::tr("Towards %1 each device needs a socket, and there is room for %2. For more, let the "
                             "service listen on 127.0.0.1.")
                        .arg(nms.toString())
                        .arg(most));
    const IpAddress any = nms.address.isV4() ? IpAddress::v4(0) : IpAddress();
    std::vector<net::UdpSocket> sockets;
    while (sockets.size() < devices) {
        auto socket = net::UdpSocket::bind({nms.address.isLoopback() ? nms.address : any});
        if (!socket)
            return fail(socket);
        sockets.push_back(std::move(*socket));
    }
    return sockets;
}

} // namespace

Result<std::unique_ptr<Simulator>> Simulator::start(const simulation::SimulationOptions& options, const Endpoint& nms)
{
    if (nms.port == 0 || nms.address.isUnspecified())
        return fail(
            Text::tr("%1 is not an address that devices can send to. Try 127.0.0.1:61628.").arg(nms.toString()));
    auto sockets = hasAddressPerDevice(nms) ? openSharedSocket() : openSocketForEach(options.devices, nms);
    if (!sockets)
        return fail(sockets);
    return std::unique_ptr<Simulator>(new Simulator(options, nms, std::move(*sockets)));
}

Simulator::Simulator(const simulation::SimulationOptions& options, const Endpoint& nms,
                     std::vector<net::UdpSocket> sockets)
    : m_nms(nms), m_sockets(std::move(sockets)), m_simulation(options, now())
{
    for (std::uint32_t socket = 0; socket < m_sockets.size(); ++socket)
        m_loop.watch(m_sockets[socket].descriptor(), [this, socket] { receive(socket); });
    if (hasAddressPerDevice(nms))
        joinGroups();
    m_loop.start("simulator", [this] { return turn(); });
}

/// A PAN that cannot be joined hears no multicast, which a manager must cope with anyway.
void Simulator::joinGroups()
{
    const std::vector<simulation::Node>& nodes = m_simulation.world().nodes;
    for (std::uint32_t pan = nodes.front().pan; pan <= nodes.back().pan; ++pan) {
        if (!m_joiners.empty() && m_joiners.back().joinOnLoopback(simulatedGroup(pan)))
            continue;
        auto joiner = net::UdpSocket::bind({IpAddress::v4(0x7F000001)});
        if (!joiner || !joiner->joinOnLoopback(simulatedGroup(pan)))
            return;
        m_joiners.push_back(std::move(*joiner));
    }
}

void Simulator::joinObservedGroups()
{
    for (const auto& [address, server] : m_simulation.followers.groups()) {
        if (m_observedGroups.contains(address))
            continue;
        const std::uint32_t interface = net::interfaceWith(net::sourceTowards(server).value_or(IpAddress()));
        auto& socket = m_observedGroups.emplace(address, net::UdpSocket::joinGroup(address, interface)).first->second;
        if (!socket) {
            qWarning().noquote() << socket.error().message;
            continue;
        }
        m_loop.watch(socket->descriptor(), [this, &socket, group = address] {
            socket->receive(64,
                            [&](const Datagram& datagram) { m_simulation.receiveFromGroup(group, datagram, now()); });
        });
    }
}

Now Simulator::now() const
{
    return {wallClock(), std::chrono::floor<Duration>(std::chrono::steady_clock::now() - m_started)};
}

void Simulator::post(std::function<void(simulation::Simulation&, Now)> task)
{
    m_loop.post([this, task = std::move(task)] { task(m_simulation, now()); });
}

void Simulator::receive(std::uint32_t socket)
{
    const Now current = now();
    m_sockets[socket].receive(1024, [&](const Datagram& datagram) {
        const std::uint32_t device = hasAddressPerDevice(m_nms) ? datagram.local.toV4() - simulatorNetwork - 1 : socket;
        if (datagram.local.isMulticast())
            m_simulation.receiveMulticast(datagram.local.toV4() & 0xFFFF, datagram.bytes, current);
        else
            m_simulation.receive({device, datagram.bytes,
                                  datagram.peer.port == m_nms.port ? std::nullopt : std::optional(datagram.peer)},
                                 current);
    });
}

Duration Simulator::turn()
{
    std::vector<Datagram> shared;
    for (simulation::MeshDatagram& packet : m_simulation.advance(now())) {
        if (hasAddressPerDevice(m_nms))
            shared.push_back({packet.peer.value_or(m_nms), IpAddress::v4(simulatorNetwork + 1 + packet.device),
                              std::move(packet.bytes)});
        else
            m_sockets[packet.device].send(
                std::array{Datagram{packet.peer.value_or(m_nms), {}, std::move(packet.bytes)}});
    }
    m_sockets.front().send(shared);
    joinObservedGroups();
    const Deadline next = m_simulation.deadline();
    return next ? *next - now().running : 1min;
}

} // namespace meshdeck::simulator
