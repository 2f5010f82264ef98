#include "app/service/transport/csmp_endpoint.h"

#include "app/cluster/membership.h"
#include "app/hsm/token_signer.h"
#include "app/net/addresses.h"
#include "models/api/topics.h"
#include "models/fleet/policy_settings.h"
#include "models/store/fleet_tables.h"
#include "models/store/state_log.h"
#include <QScopedValueRollback>
#include <sys/resource.h>

namespace meshdeck::service {

static_assert(net::UdpSocket::maxDatagram >= fleet::maxDatagramFromDevice);

namespace {

bool holdsRequest(const Datagram& datagram)
{
    return coap::isRequest(static_cast<coap::Code>(datagram.bytes[1]));
}

/// Datagrams that wait for a batch. If that is not stored soon, the requests among them are dropped, and their senders
/// take them for lost. They would otherwise leave all at once, and perhaps after their command has been cancelled.
class HeldDatagrams {
public:
    static std::shared_ptr<HeldDatagrams> holdFor(Batch& batch, std::vector<Datagram> datagrams)
    {
        auto held = std::make_shared<HeldDatagrams>();
        held->m_datagrams = std::move(datagrams);
        batch.isAwaited = true;
        batch.afterAttempt.emplace_back([held](const Result<>& stored) {
            if (!stored)
                held->m_staleAt = QDeadlineTimer();
        });
        return held;
    }

    std::vector<Datagram> release()
    {
        if (m_staleAt.hasExpired())
            std::erase_if(m_datagrams, holdsRequest);
        return std::move(m_datagrams);
    }

private:
    std::vector<Datagram> m_datagrams;
    QDeadlineTimer m_staleAt{2s};
};

/// Moves the items that pass the test out of the list. Both parts keep their order.
template <typename Item, typename Test>
std::vector<Item> takeOut(std::vector<Item>& items, Test test)
{
    if (std::ranges::none_of(items, test))
        return {};
    std::vector<Item> taken;
    std::vector<Item> kept;
    for (Item& item : items) {
        std::vector<Item>& part = test(item) ? taken : kept;
        part.push_back(std::move(item));
    }
    items = std::move(kept);
    return taken;
}

/// Moves the datagrams that end in one of the signer's blanks out of the list, and cuts that off.
std::vector<fleet::Unsigned> takeBlanked(std::vector<Datagram>& datagrams, const csmp::Signer& signer)
{
    std::vector<fleet::Unsigned> taken;
    for (Datagram& datagram : std::exchange(datagrams, {})) {
        if (const auto start = signer.takeBlank(datagram.bytes))
            taken.push_back({std::move(datagram), *start});
        else
            datagrams.push_back(std::move(datagram));
    }
    return taken;
}

} // namespace

CsmpEndpoint::CsmpEndpoint(Runtime& runtime, traffic::Ring& ring, cluster::Membership* membership,
                           fleet::Snapshot snapshot, csmp::PrivateKey key)
    : m_runtime(runtime), m_ring(ring), m_membership(membership), m_routes(membership),
      m_nms(std::move(snapshot), fleet::policyOf(runtime.currentSettings()), std::move(key), csmp::secureRandom,
            runtime.now())
{
    configure();
    runtime.followSettings([this](const settings::Settings&) { configure(); });
    m_signers.setObjectName("signer");
    m_tokenSigner = std::make_unique<hsm::TokenSigner>(std::bind_front(&Runtime::onWorker, &runtime),
                                                       std::bind_front(&CsmpEndpoint::sendSignedByToken, this));
    m_runtime.worker().addStep([this](Now now, Batch& batch) { return step(now, batch); });
}

CsmpEndpoint::~CsmpEndpoint() = default;

void CsmpEndpoint::configure()
{
    m_nms.policy() = fleet::policyOf(m_runtime.currentSettings());
    m_nms.groups().rebase(m_nms.policy().subscription);
    m_nms.policy().ownPort = m_socket ? m_socket->local().port : 0;
    m_nms.policy().isTunnelled = std::bind_front(&Routes::isTunnelled, &m_routes);
    for (const auto& [number, pan] : m_nms.fleet().pans().all()) {
        if (pan.settings.multicast.isEmpty())
            continue;
        if (const auto route = fleet::parseMulticastRoute(pan.settings.multicast))
            m_nms.policy().multicastOfPans.emplace(number, *route);
    }
}

void CsmpEndpoint::savePan(const fleet::Pan& pan)
{
    m_nms.fleet().savePan(pan);
    configure();
}

Result<> CsmpEndpoint::open(const Endpoint& address)
{
    auto socket = net::UdpSocket::bind(address);
    if (!socket)
        return fail(socket);
    const std::scoped_lock lock(m_sending);
    m_socket = std::move(*socket);
    m_socket->enlargeBuffers();
    const auto takeOwn = [this](Datagram& datagram) {
        datagram.via = m_membership ? m_membership->number() : 0;
        take(datagram, m_socket->local(), m_runtime.now());
    };
    m_reader.emplace(
        m_runtime.worker().loop(), *m_socket,
        net::StandbyReader::Hooks{takeOwn, [this](std::size_t count) { noteShed(count, m_runtime.now()); }});
    configure();
    return {};
}

void CsmpEndpoint::close()
{
    m_reader.reset();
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
    m_nms.liveness().startGracePeriod(m_runtime.now());
    return opened;
}

std::optional<Endpoint> CsmpEndpoint::listening() const
{
    return m_listening ? std::optional(m_socket->local()) : std::nullopt;
}

bool CsmpEndpoint::admit(Now now)
{
    ++m_traffic.received;
    if (isBacklogFull()) {
        noteShed(1, now);
        return false;
    }
    ++m_takenInTurn;
    m_nms.liveness().countDatagrams(1, 0, now);
    return true;
}

void CsmpEndpoint::take(const Datagram& datagram, const Endpoint& local, Now now)
{
    if (m_ring.isWatched())
        m_ring.add(datagram, local, false);
    if (admit(now))
        m_nms.receive(datagram, now);
}

void CsmpEndpoint::noteShed(std::size_t count, Now now)
{
    m_traffic.shed += count;
    m_nms.liveness().countDatagrams(0, count, now);
}

void CsmpEndpoint::takeTunnelled(const Datagram& datagram, Now now)
{
    const QScopedValueRollback taking(m_isTakingTunnelled, true);
    if (admit(now))
        m_nms.receive(datagram, now);
}

void CsmpEndpoint::sendTunnelled(std::span<const Datagram> datagrams)
{
    for (const Datagram& datagram : datagrams) {
        if (sendThroughTunnel(datagram))
            ++m_traffic.sent;
        else
            ++m_traffic.unsent;
    }
}

void CsmpEndpoint::submitTunnelled(fleet::DatagramOutbox& outbox, Batch& batch)
{
    const auto isTunnelled = [this](const Datagram& datagram) { return m_routes.isTunnelled(datagram.peer); };
    sendTunnelled(takeOut(outbox.atOnce, isTunnelled));

    std::vector<Datagram> waiting = takeOut(outbox.afterCommit, isTunnelled);
    // The gateway lives on the worker, so these are signed here and not by the pool.
    for (auto& [datagram, start] :
         takeOut(outbox.toSign, [&](const fleet::Unsigned& answer) { return isTunnelled(answer.datagram); })) {
        m_nms.signer().seal(datagram.bytes, start);
        waiting.push_back(std::move(datagram));
    }
    if (waiting.empty())
        return;
    const std::size_t count = waiting.size();
    m_backlog += count;
    batch.afterCommit.emplace_back([this, count, held = HeldDatagrams::holdFor(batch, std::move(waiting))] {
        m_runtime.onWorker([this, count, held] {
            sendTunnelled(held->release());
            m_backlog -= count;
        });
    });
}

void CsmpEndpoint::submitToToken(fleet::DatagramOutbox& outbox, Batch& batch)
{
    for (const csmp::Signer* signer : {&m_nms.signer(), m_nms.nextSigner() ? &*m_nms.nextSigner() : nullptr}) {
        if (!signer || !signer->key().isInToken())
            continue;
        m_traffic.unsent += m_tokenSigner->takeDropped();
        for (auto& [datagram, start] : takeBlanked(outbox.atOnce, *signer))
            m_tokenSigner->submit(signer->key(), std::move(datagram), start);
        std::vector<fleet::Unsigned> waiting = takeBlanked(outbox.afterCommit, *signer);
        if (signer == &m_nms.signer())
            std::ranges::move(std::exchange(outbox.toSign, {}), std::back_inserter(waiting));
        if (waiting.empty())
            continue;
        m_backlog += waiting.size();
        batch.isAwaited = true;
        batch.afterCommit.emplace_back(
            [this, waiting = std::move(waiting), key = signer->key(), staleAt = QDeadlineTimer(2s)] {
                m_backlog -= waiting.size();
                for (const auto& [datagram, start] : waiting) {
                    if (!staleAt.hasExpired() || !holdsRequest(datagram)) // As in `HeldDatagrams`.
                        m_tokenSigner->submit(key, datagram, start);
                }
            });
    }
}

void CsmpEndpoint::sendSignedByToken(const Datagram& datagram)
{
    if (m_routes.isTunnelled(datagram.peer))
        sendTunnelled({&datagram, 1});
    else
        send({datagram});
}

void CsmpEndpoint::relay(const Datagram& datagram, std::size_t signFrom)
{
    if (m_ring.isWatched())
        m_ring.add(datagram, {datagram.local}, true);
    api::Mail::Relayed relayed = cluster::relayedOf(api::Mail::Relayed::CSMP, datagram);
    relayed.set_sign_from(static_cast<std::uint32_t>(signFrom));
    if (m_membership->sendFrom(datagram.via, std::move(relayed)))
        ++m_traffic.sent;
    else
        ++m_traffic.unsent;
}

void CsmpEndpoint::signAndSend(std::vector<fleet::Unsigned> answers, const csmp::PrivateKey& key)
{
    setpriority(PRIO_PROCESS, 0, 5); // On Linux, of this thread. It takes what the others leave.
    csmp::Signer signer(key.clone());
    std::vector<Datagram> datagrams;
    for (auto& [datagram, start] : answers) {
        // The traffic view is to show the signature, so while it is open nothing is left to a follower.
        const bool isLeftToFollower =
            m_routes.ofCsmp(datagram) == Route::Follower && m_membership->signs(datagram.via) && !m_ring.isWatched();
        if (isLeftToFollower) {
            relay(datagram, start);
        } else {
            signer.seal(datagram.bytes, start);
            datagrams.push_back(std::move(datagram));
        }
    }
    send(std::move(datagrams));
    m_backlog -= answers.size();
}

void CsmpEndpoint::submitAnswers(std::vector<fleet::Unsigned> answers, Batch& batch)
{
    if (answers.empty())
        return;
    m_backlog += answers.size();
    batch.isAwaited = true;
    batch.afterCommit.emplace_back([this, answers = std::move(answers), key = m_nms.signer().key()]() mutable {
        m_signers.start([this, answers = std::move(answers), key]() mutable { signAndSend(std::move(answers), key); });
    });
}

void CsmpEndpoint::send(std::vector<Datagram> datagrams)
{
    const auto isForFollower = [this](const Datagram& datagram) {
        return m_routes.ofCsmp(datagram) == Route::Follower;
    };
    for (const Datagram& datagram : takeOut(datagrams, isForFollower))
        relay(datagram);
    if (datagrams.empty())
        return;
    const std::shared_lock lock(m_sending);
    if (m_socket && m_ring.isWatched()) {
        for (const Datagram& datagram : datagrams)
            m_ring.add(datagram, m_socket->local(), true);
    }
    const std::size_t sent = m_socket ? m_socket->send(datagrams) : 0;
    m_traffic.sent += sent;
    m_traffic.unsent += datagrams.size() - sent;
}

void CsmpEndpoint::submitChanges(Batch& batch)
{
    const auto changes = std::make_shared<const fleet::Changes>(m_nms.fleet().takeChanges());
    // A datagram changes a device and adds to the journal. What is beyond that comes from operators and timers.
    const std::size_t caused = std::min(changes->size(), 2 * m_takenInTurn);
    m_takenInTurn = 0;
    if (changes->size() == 0)
        return;
    m_backlog += caused;
    m_bulkChanges += changes->size() - caused;
    batch.writes.emplace_back([changes, time = m_runtime.now().wall](store::Database& database) {
        return store::saveFleet(database, *changes).and_then([&] {
            return store::saveStateChanges(database, time, changes->states);
        });
    });
    batch.afterCommit.emplace_back([this, changes, caused] {
        m_backlog -= caused;
        m_bulkChanges -= changes->size() - caused;
        if (!m_forView.add(changes))
            return;
        m_runtime.updateView([this](ReadView& view) {
            m_forView.applyTo(view.devices);
            m_runtime.announce(api::topic::devices);
        });
    });
}

Deadline CsmpEndpoint::step(Now now, Batch& batch)
{
    if (!m_listening || (isBacklogFull() && m_runtime.storeProblem()))
        m_nms.liveness().noteDeaf(now.running);
    m_nms.liveness().setLag(m_reader ? m_reader->lag() : 0s);
    m_nms.advance(now);
    submitChanges(batch);

    fleet::DatagramOutbox outbox = m_nms.takeOutbox();
    if (!m_socket && !outbox.atOnce.empty()) { // Without listening, it can still ask a device, from any port.
        const IpAddress& device = outbox.atOnce.front().peer.address;
        std::ignore = open({device.isV4() && device.isLoopback() ? IpAddress::v4(0x7F000001) : IpAddress()});
    }
    submitToToken(outbox, batch);
    submitTunnelled(outbox, batch);
    submitAnswers(std::move(outbox.toSign), batch);
    send(std::move(outbox.atOnce));
    if (const std::size_t count = outbox.afterCommit.size(); count > 0) {
        m_backlog += count;
        batch.afterCommit.emplace_back(
            [this, count, held = HeldDatagrams::holdFor(batch, std::move(outbox.afterCommit))] {
                m_backlog -= count;
                send(held->release());
            });
    }

    if (m_waitingRevision != m_nms.waiting().revision()) {
        m_waitingRevision = m_nms.waiting().revision();
        m_runtime.announce(api::topic::waiting);
    }
    return m_nms.deadline();
}

fleet::MulticastOf CsmpEndpoint::multicastOf()
{
    return [this](const fleet::Device& device) { return m_nms.policy().multicastOf(device, net::interfaceIndex); };
}

} // namespace meshdeck::service
