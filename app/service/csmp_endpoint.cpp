#include "app/service/csmp_endpoint.h"

#include "models/api/topics.h"
#include "models/store/fleet_tables.h"

namespace meshdeck::service {

static_assert(net::UdpSocket::maxDatagram >= fleet::maxDatagramFromDevice);

CsmpEndpoint::CsmpEndpoint(Worker& worker, api::Router& router, fleet::DeviceTable& replica, fleet::Snapshot snapshot,
                           const fleet::Settings& settings, csmp::PrivateKey key)
    : m_worker(worker), m_router(router), m_replica(replica), m_settings(settings),
      m_nms(std::move(snapshot), settings.policy, std::move(key), csmp::secureRandom, worker.now())
{
    configure(settings);
    worker.addStep([this](Now now, Batch& batch) { return step(now, batch); });
}

void CsmpEndpoint::configure(const fleet::Settings& settings)
{
    m_settings = settings;
    m_nms.policy() = settings.policy;
    m_nms.groups().rebase(settings.policy.subscription);
    m_nms.policy().ownPort = m_socket ? m_socket->local().port : 0;
}

Result<> CsmpEndpoint::open(const Endpoint& address)
{
    auto socket = net::UdpSocket::bind(address);
    if (!socket)
        return fail(socket);
    const std::scoped_lock lock(m_sending);
    m_socket = std::move(*socket);
    m_socket->enlargeBuffers();
    m_worker.loop().watch(m_socket->descriptor(), [this] { receive(); });
    configure(m_settings);
    return {};
}

void CsmpEndpoint::close()
{
    if (m_socket)
        m_worker.loop().unwatch(m_socket->descriptor());
    const std::scoped_lock lock(m_sending);
    m_socket.reset();
}

Result<> CsmpEndpoint::listen(const Result<Endpoint>& address)
{
    const std::optional<Endpoint> before = listening();
    close(); // First, because the new address may overlap the old.
    Result<> opened = address.and_then([this](const Endpoint& local) { return open(local); });
    m_listening = opened || (before && open(*before));
    m_problem = m_listening ? std::nullopt : std::optional(opened.error());
    m_nms.liveness().excuse(m_worker.now());
    return opened;
}

std::optional<Endpoint> CsmpEndpoint::listening() const
{
    return m_listening ? std::optional(m_socket->local()) : std::nullopt;
}

void CsmpEndpoint::receive()
{
    const Now now = m_worker.now();
    const bool isBehind = m_backlog > maxBacklog;
    const std::size_t count = m_socket->receive(256, [&](const Datagram& datagram) {
        if (!isBehind)
            m_nms.receive(datagram, now);
    });
    const std::size_t shed = m_socket->takeOverflow() + (isBehind ? count : 0);
    m_traffic.received += count;
    m_traffic.shed += shed;
    if (shed > 0)
        m_nms.liveness().excuse(now);
}

void CsmpEndpoint::send(std::span<const Datagram> datagrams)
{
    if (datagrams.empty())
        return;
    const std::scoped_lock lock(m_sending);
    const std::size_t sent = m_socket ? m_socket->send(datagrams) : 0;
    m_traffic.sent += sent;
    m_traffic.unsent += datagrams.size() - sent;
}

void CsmpEndpoint::submitChanges(Batch& batch)
{
    const auto changes = std::make_shared<const fleet::Changes>(m_nms.fleet().takeChanges());
    if (changes->size() == 0)
        return;
    m_backlog += changes->size();
    batch.writes.emplace_back([changes](store::Database& database) { return store::saveFleet(database, *changes); });
    batch.afterCommit.emplace_back([this, changes] {
        m_router.post([this, changes] {
            m_replica.apply(*changes);
            m_backlog -= changes->size();
            m_router.announce(api::topic::devices);
        });
    });
}

Deadline CsmpEndpoint::step(Now now, Batch& batch)
{
    if (!m_listening)
        m_nms.liveness().excuse(now);
    m_nms.advance(now);
    submitChanges(batch);

    fleet::Outbox outbox = m_nms.takeOutbox();
    if (!m_socket && !outbox.atOnce.empty()) { // Without listening, it can still ask a device, from any port.
        const IpAddress& device = outbox.atOnce.front().peer.address;
        std::ignore = open({device.isV4() && device.isLoopback() ? IpAddress::v4(0x7F000001) : IpAddress()});
    }
    send(outbox.atOnce);
    if (!outbox.afterCommit.empty()) {
        const auto held = std::make_shared<const std::vector<Datagram>>(std::move(outbox.afterCommit));
        m_backlog += held->size();
        batch.isAwaited = true;
        batch.afterCommit.emplace_back([this, held] {
            send(*held);
            m_backlog -= held->size();
        });
    }
    if (std::exchange(m_waitingRevision, m_nms.waiting().revision()) != m_nms.waiting().revision())
        m_router.announce(api::topic::waiting);
    return m_nms.deadline();
}

} // namespace meshdeck::service
