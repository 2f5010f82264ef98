#include "tests/benchmarks/storm.h"

#include "app/net/addresses.h"
#include "app/net/udp_socket.h"
#include "models/simulation/agent.h"

#include <QElapsedTimer>
#include <poll.h>

namespace meshdeck::bench {
namespace {

std::vector<Datagram> registrationsFor(const Endpoint& nms, std::uint32_t devices)
{
    simulation::World world({.devices = devices, .profile = simulation::Profile::Cisco});
    std::vector<Datagram> datagrams;
    for (std::uint32_t device = 0; device < devices; ++device) {
        simulation::Agent agent(world, device);
        simulation::Agent::Sent sent;
        const Now now{wallClock()};
        agent.powerOn(now);
        agent.advance(now + 1min, sent);
        datagrams.push_back({nms, IpAddress::v4(simulatorNetwork + 1 + device), std::move(sent.front())});
        std::swap(datagrams.back(), datagrams[world.dice.below(datagrams.size())]);
    }
    return datagrams;
}

} // namespace

Result<double> registrationStorm(const QString& address, std::uint32_t devices)
{
    constexpr std::size_t unanswered = 6000; // What the service's socket can hold.
    const auto nms = net::resolve(address);
    auto socket = net::UdpSocket::bind({IpAddress::v4(0)});
    if (!nms || !socket || !socket->confineToLoopback())
        return fail("There is no loopback socket to the service.");
    socket->enlargeBuffers();
    const std::vector<Datagram> datagrams = registrationsFor(*nms, devices);

    QElapsedTimer timer;
    timer.start();
    std::size_t accepted = 0;
    for (std::size_t sent = 0; accepted < devices;) {
        const std::size_t more = std::min({devices - sent, unanswered - (sent - accepted), std::size_t{256}});
        sent += socket->send(std::span(datagrams).subspan(sent, more));
        pollfd readable{socket->descriptor(), POLLIN};
        if (more == 0 && poll(&readable, 1, 5000) == 0)
            return fail(
                QString("%1 registrations were lost or refused. Without root, raise net.core.rmem_max to 8388608.")
                    .arg(sent - accepted));
        socket->receive(1024, [&](const Datagram& answer) {
            accepted +=
                answer.bytes.size() > 100 && static_cast<coap::Code>(answer.bytes[1]) == coap::Code::Valid ? 1U : 0U;
        });
    }
    return devices * 1e9 / static_cast<double>(timer.nsecsElapsed());
}

} // namespace meshdeck::bench
