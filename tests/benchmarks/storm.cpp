#include "tests/benchmarks/storm.h"

#include "app/net/addresses.h"
#include "tests/support/programs.h"

#include <QElapsedTimer>
#include <QtEndian>
#include <numeric>
#include <poll.h>

namespace meshdeck::bench {

namespace {

constexpr std::size_t socketHolds = 6000;
constexpr std::size_t reportsForEachAnswer = 64;

bool awaitAnswer(const net::UdpSocket& socket)
{
    pollfd readable{socket.descriptor(), POLLIN};
    return poll(&readable, 1, 30'000) > 0;
}

tl::unexpected<Error> lost()
{
    return fail("Datagrams were lost or refused. Without root, raise net.core.rmem_max to 8388608.");
}

double rateOf(std::size_t count, const QElapsedTimer& timer)
{
    return static_cast<double>(count) * 1e9 / static_cast<double>(timer.nsecsElapsed());
}

} // namespace

Storm::Storm(std::uint32_t devices, simulation::Profile profile) : m_world({.devices = devices, .profile = profile})
{
    for (std::uint32_t device = 0; device < devices; ++device) {
        m_order.push_back(device);
        std::swap(m_order.back(), m_order[m_world.rng.below(m_order.size())]);
    }
}

Result<> Storm::aimAt(const QString& address, std::vector<Datagram>& datagrams)
{
    const auto service = net::resolve(address);
    if (auto socket = m_socket ? fail(QString()) : net::UdpSocket::bind({IpAddress::v4(0)});
        socket && socket->confineToLoopback())
        m_socket.emplace(std::move(*socket)).enlargeBuffers();
    if (!service || !m_socket)
        return fail("There is no loopback socket to the service.");
    while (m_socket->receive(1024, [](const Datagram&) {}) > 0) {
    }
    for (Datagram& datagram : datagrams)
        datagram.peer = *service;
    return {};
}

Result<double> Storm::registerAll(const QString& address)
{
    m_reports.clear();
    m_reports.reserve(m_order.size());
    double seconds = 0;
    for (std::span<const std::uint32_t> rest = m_order; !rest.empty();) {
        const auto wave = rest.first(std::min(rest.size(), largestWave));
        if (m_agents.empty() || m_order.size() > largestWave) {
            m_agents.clear();
            m_agents.reserve(wave.size());
            for (const std::uint32_t device : wave)
                m_agents.emplace_back(m_world, device);
        }
        const Result<double> rate = registerWave(address, wave);
        if (!rate)
            return rate;
        seconds += static_cast<double>(wave.size()) / *rate;
        rest = rest.subspan(wave.size());
    }
    return static_cast<double>(m_order.size()) / seconds;
}

Result<double> Storm::registerWave(const QString& address, std::span<const std::uint32_t> devices)
{
    const Now start{wallClock() - 1min};
    std::vector<Datagram> datagrams;
    for (std::size_t index = 0; const std::uint32_t device : devices) {
        simulation::Agent::Sent sent;
        simulation::Agent& agent = m_agents[index++];
        agent.powerOn(start);
        agent.advance(start + 1min, sent);
        datagrams.push_back({{}, IpAddress::v4(simulatorNetwork + 1 + device), std::move(sent.front())});
    }
    if (const Result<> aimed = aimAt(address, datagrams); !aimed)
        return fail(aimed);

    std::vector<Bytes> answers(m_order.size());
    QElapsedTimer timer;
    timer.start();
    for (std::size_t sent = 0, accepted = 0; accepted < datagrams.size();) {
        const std::size_t more = std::min({datagrams.size() - sent, socketHolds - (sent - accepted), std::size_t{256}});
        sent += m_socket->send(std::span(datagrams).subspan(sent, more));
        if (more == 0 && !awaitAnswer(*m_socket))
            return lost();
        m_socket->receive(1024, [&](const Datagram& answer) {
            if (answer.bytes.size() > 80 && static_cast<coap::Code>(answer.bytes[1]) == coap::Code::Valid) {
                answers.at(answer.local.toV4() - simulatorNetwork - 1) = answer.bytes;
                ++accepted;
            }
        });
    }
    const double rate = rateOf(datagrams.size(), timer);

    for (std::size_t index = 0; const std::uint32_t device : devices) {
        simulation::Agent::Sent sent;
        m_agents[index++].receive(answers[device], start + 1min, sent);
        if (sent.empty())
            return fail("A device has not taken its answer.");
        m_reports.push_back({{}, IpAddress::v4(simulatorNetwork + 1 + device), std::move(sent.front())});
    }
    return rate;
}

Result<double> Storm::report(const QString& address, std::size_t count, std::size_t underWay)
{
    if (const Result<> aimed = aimAt(address, m_reports); !aimed)
        return fail(aimed);
    QElapsedTimer timer;
    timer.start();
    std::size_t next = 0;
    std::size_t total = 0;
    for (std::size_t unanswered = 0; total < count || unanswered > 0;) {
        if (total < count && unanswered < underWay / reportsForEachAnswer) {
            const auto group =
                std::span(m_reports).subspan(next, std::min(reportsForEachAnswer, m_reports.size() - next));
            if (next == 0)
                ++m_round; // Another message ID, or it would be taken for a duplicate.
            for (Datagram& datagram : group) {
                datagram.bytes[0] = &datagram == &group.back() ? 0x40 : 0x50;
                qToBigEndian(m_round, &datagram.bytes[2]);
            }
            total += m_socket->send(group);
            next = (next + group.size()) % m_reports.size();
            ++unanswered;
        } else if (!awaitAnswer(*m_socket)) {
            return lost();
        }
        m_socket->receive(64, [&](const Datagram& answer) {
            unanswered -= static_cast<coap::Code>(answer.bytes[1]) == coap::Code::Changed ? 1U : 0U;
        });
    }
    return rateOf(total, timer);
}

Result<double> Storm::flood(const QString& address, Duration time)
{
    if (const Result<> aimed = aimAt(address, m_reports); !aimed)
        return fail(aimed);
    QElapsedTimer timer;
    timer.start();
    std::size_t total = 0;
    for (std::size_t next = 0; timer.elapsed() < time.count();) {
        const auto group = std::span(m_reports).subspan(next, std::min<std::size_t>(1024, m_reports.size() - next));
        if (next == 0)
            ++m_round;
        for (Datagram& datagram : group)
            qToBigEndian(m_round, &datagram.bytes[2]);
        total += m_socket->send(group);
        next = (next + group.size()) % m_reports.size();
    }
    return rateOf(total, timer);
}

Result<double> signingRate()
{
    const QString speed =
        test::Process("openssl", {"speed", "-mr", "-elapsed", "-seconds", "2", "ecdsap256"}).finish().out;
    const double signatures = speed.section("+F4:", 1).section(':', 2, 2).toDouble();
    return signatures > 0 ? Result<double>(signatures) : fail("openssl speed gave no figure.");
}

} // namespace meshdeck::bench
