#include "app/service/transport/coap_endpoint.h"

#include "app/net/addresses.h"
#include "app/net/log.h"
#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/observe/observe_settings.h"
#include "models/pm/path_settings.h"
#include "models/protocol/csmp/keys.h"
#include "models/store/observation_tables.h"

namespace meshdeck::service {

CoapEndpoint::CoapEndpoint(Runtime& runtime, CsmpEndpoint& csmp, traffic::Ring& ring, events::EventLog& log,
                           const store::StoredPaths& memory)
    : m_runtime(runtime), m_csmp(csmp), m_ring(ring), m_pmConfig(runtime.currentSettings().of(pm::pathSettings())),
      m_observeConfig(runtime.currentSettings().of(observe::observeSettings())),
      m_proxyConfig(runtime.currentSettings().of(proxy::proxySettings())), m_responder(m_pmConfig),
      m_multicast(runtime.worker().loop(), ring,
                  [this](const observe::GroupMembership& membership, const Datagram& datagram) {
                      m_demux.receive(membership, datagram, m_runtime.now());
                  }),
      keyring(memory.limits, csmp::secureRandom), client(m_outbox, csmp::secureRandom),
      flowTable(m_pmConfig, log, memory.flows), prober(client, keyring, m_pmConfig, flowTable),
      observationLog(memory.observations), m_proxy(observing, flowTable, m_pmConfig, m_proxyConfig),
      m_channels(runtime.worker().loop(), ring, client, keyring, [&runtime] { return runtime.now(); })
{
    for (const api::Credential& credential : memory.credentials) {
        if (const auto taken = keyring.put(credential); !taken)
            qCWarning(net::serviceLog).noquote() << printable(toText(credential.name()) + ": " + taken.error().message);
    }
    m_responder.admit = std::bind_front(&keyring::Keyring::admit, &keyring);
    m_responder.onNewFlow = std::bind_front(&CoapEndpoint::track, this);
    client.takeTurn = std::bind_front(&CoapEndpoint::takeTurn, this);
    prober.addressOf = [&nms = csmp.nms()](const std::string& eid) {
        const fleet::Device* device = nms.fleet().find(Eui64::parse(eid).value_or(Eui64()));
        return device && device->wasHeard() ? std::optional(nms.policy().serverOf(device->endpoint)) : std::nullopt;
    };
    runtime.followSettings([this](const settings::Settings& changed) {
        m_pmConfig = changed.of(pm::pathSettings());
        m_observeConfig = changed.of(observe::observeSettings());
        m_proxyConfig = changed.of(proxy::proxySettings());
    });
    if (runtime.listens())
        prober.resumeStored();
    runtime.worker().addStep([this](Now now, Batch& batch) { return step(now, batch); });
}

/// Only a request to the address of a device is known to cross a PAN.
Deadline CoapEndpoint::takeTurn(const coap::Client::Call& call, Now now)
{
    const std::optional<std::int32_t> pan = m_csmp.nms().fleet().panAt(call.peer.address.address);
    if (!pan)
        return {};
    fleet::Sender sender = fleet::operatorsQuestion;
    if (call.isProbe || call.isLasting)
        sender = {call.isProbe ? fleet::Purpose::Probe : fleet::Purpose::Observation, fleet::Pacing::OwnRate};
    fleet::AirtimeScheduler& airtime = m_csmp.nms().airtime();
    const Deadline turn = airtime.waitForTurn(*pan, sender, now.running);
    if (!turn)
        airtime.spend(*pan, sender, fleet::exchangeCost, now.running);
    return turn;
}

Result<CoapEndpoint::Addresses> CoapEndpoint::resolve(const QString& plain, const QString& secure)
{
    Addresses addresses;
    const auto find = [](const QString& text, std::optional<Endpoint>& into) {
        return text.isEmpty() ? Result<>() : net::resolve(text).map([&](const Endpoint& address) { into = address; });
    };
    return find(plain, addresses.plain).and_then([&] { return find(secure, addresses.secure); }).map([&] {
        return addresses;
    });
}

Result<> CoapEndpoint::listen(const Result<Addresses>& wanted)
{
    const auto open = [this](const Addresses& addresses) -> Result<> {
        m_multicast.setEndpoint({});
        m_criticalOption = m_observeConfig.listenOption;
        m_listener.reset(); // First, because the new addresses may overlap the old.
        if (!addresses.plain && !addresses.secure)
            return {};
        return transport::Listener::open(
                   m_runtime.worker().loop(), m_ring, addresses, keyring,
                   {std::bind_front(&CoapEndpoint::answer, this),
                    [this](const coap::AddressedMessage& response) {
                        return client.receive(response, m_runtime.now());
                    },
                    std::bind_front(&CoapEndpoint::lose, this),
                    [this](const coap::Peer& peer) { return m_proxy.serves(peer) || resources.serves(peer); },
                    m_criticalOption})
            .map([this](std::unique_ptr<transport::Listener> listener) {
                m_listener = std::move(listener);
                m_multicast.setEndpoint(m_listener->bound().plain);
            });
    };
    const Addresses before = listening();
    Result<> opened = wanted.and_then(open);
    if (!opened && !m_listener)
        std::ignore = open(before);
    m_problem = opened || m_listener ? std::nullopt : std::optional(opened.error());
    return opened;
}

std::optional<coap::Message> CoapEndpoint::answer(const coap::AddressedMessage& request)
{
    const Now now = m_runtime.now();
    if (!proxy::Proxy::isAskedBy(request.message))
        return m_responder.answer(request, now, [&](const coap::Message& asked, const pm::Caller& caller) {
            return resources.serve(asked, caller, now);
        });
    m_proxy.receive(request, now);
    return std::nullopt;
}

void CoapEndpoint::lose(const coap::Peer& peer, const std::optional<Bytes>& token)
{
    m_proxy.lose(peer, token);
    resources.lose(peer, token);
    if (token)
        client.fail({peer, {.token = *token}}, {Text::tr("The request is rejected.")}, m_runtime.now());
}

void CoapEndpoint::track(const coap::Peer& peer, pm::Responder::Layer layer,
                         const std::shared_ptr<pm::MeasurementPoint>& point)
{
    using Layer = pm::Responder::Layer;
    api::Flow flow;
    flow.set_role(layer == Layer::ToProxy ? api::Flow::PROXY_CLIENT : api::Flow::SERVER);
    flow.set_inner(layer == Layer::Inner);
    flow.set_client(peer.address.toString().toStdString());
    flow.set_server((peer.credential.empty() ? listening().plain : listening().secure)
                        .value_or(Endpoint())
                        .toString()
                        .toStdString());
    flowTable.track(flow, point, m_runtime.now());
}

Result<> CoapEndpoint::saveCredential(const api::Credential& credential)
{
    return keyring.put(credential).map([&] {
        m_runtime.worker().write([credential](store::Database& database) {
            return store::saveCredential(database, credential.name(), credential);
        });
        m_runtime.announce(api::topic::credentials);
    });
}

void CoapEndpoint::removeCredential(const std::string& name)
{
    m_runtime.worker().write([name](store::Database& database) { return store::saveCredential(database, name, {}); });
    m_runtime.announce(api::topic::credentials);
    keyring.remove(name);
}

Result<> CoapEndpoint::adopt(const google::protobuf::RepeatedPtrField<api::Credential>& credentials, std::string& dtls,
                             std::string& oscore)
{
    for (api::Credential credential : credentials) {
        credential.set_name(unnamed + std::to_string(csmp::secureRandom()));
        credential.clear_accept();
        credential.clear_proxy_for();
        if (credential.kind() == api::Credential::OSCORE)
            oscore = credential.name();
        else
            dtls = credential.name();
        if (const auto saved = saveCredential(credential); !saved)
            return saved;
    }
    return {};
}

QString CoapEndpoint::userOf(const std::string& credential) const
{
    const std::uint64_t probe = prober.userOf(credential);
    QString user = probe == 0 ? QString() : Text::tr("Probe %1").arg(probe);
    for (const HostedEngine& engine : m_engines)
        user = user.isEmpty() ? engine.userOf(credential) : user;
    return user;
}

Result<CoapEndpoint::DeviceResource> CoapEndpoint::resourceAt(const std::string& eid, const std::string& path,
                                                              bool isSecure) const
{
    const auto server = prober.addressOf(eid);
    if (!server)
        return fail(ErrorCode::Conflict,
                    Text::tr("%1 has never registered, so its address is not known.").arg(toText(eid)));
    if (!path.starts_with('/'))
        return fail(Text::tr("With devices, give a path such as /ping instead of a whole URI."));
    const fleet::Device& device = *m_csmp.nms().fleet().find(*Eui64::parse(eid));
    coap::Uri root{isSecure, {}, coap::Uri::securePort};
    root.moveTo(*server);
    return DeviceResource{device.eid.toStdString(),
                          device.name().isEmpty() ? device.eid.toStdString() : device.name().toStdString(),
                          root.toString().chopped(1).toStdString() + path};
}

void CoapEndpoint::dropUnnamedCredentials()
{
    std::vector<std::string> unused;
    for (auto entry = keyring.all().lower_bound({unnamed});
         entry != keyring.all().end() && entry->first.starts_with(unnamed); ++entry) {
        if (userOf(entry->first).isEmpty())
            unused.push_back(entry->first);
    }
    for (const std::string& name : unused)
        removeCredential(name);
}

void CoapEndpoint::send(const coap::AddressedMessage& addressed)
{
    switch (m_csmp.routes().ofCoap(addressed.peer)) {
    case Route::Follower: sendThroughFollower(addressed); break;
    case Route::Tunnel: sendThroughTunnel(addressed); break;
    case Route::ClientSession: m_channels.send(addressed); break;
    case Route::Socket:
        if (m_listener)
            m_listener->send(addressed);
        else
            lose(addressed.peer, {});
        break;
    }
}

bool CoapEndpoint::flush()
{
    const coap::Outbox outbox = std::exchange(m_outbox, {});
    for (const coap::AddressedMessage& addressed : outbox.messages)
        send(addressed);
    for (const std::uint32_t channel : outbox.closed) {
        m_channels.close(channel);
        closeInTunnel(channel);
    }
    for (const QString& host : outbox.lookups) {
        m_lookups.start([this, host] {
            m_runtime.onWorker([this, host, address = net::resolve('[' + host + "]:0")] {
                client.names.answer(host, address, m_runtime.now());
            });
        });
    }
    m_channels.armTimers();
    return !outbox.messages.empty() || !outbox.closed.empty();
}

Deadline CoapEndpoint::step(Now now, Batch& batch)
{
    if (m_listener && m_criticalOption != m_observeConfig.listenOption)
        std::ignore = listen(listening());
    Deadline next;
    // Each engine can leave work for the others.
    do {
        now = m_runtime.now();
        client.advance(now);
        next = earliest(m_proxy.advance(now), prober.advance(now));
        for (const HostedEngine& engine : m_engines)
            next = earliest(next, engine.advance(now));
        next = earliest(next, client.advance(now));
    } while (flush());
    if (m_listener)
        m_listener->endRound();
    next = earliest(next, flowTable.advance(now));
    submitObservations(batch);
    submitChanges(now, batch);
    return prober.hasNews() ? now.running : next;
}

void CoapEndpoint::submitObservations(Batch& batch)
{
    observe::ObservationLog::Changes changes = observationLog.takeChanges();
    if (changes.isEmpty())
        return;
    if (!changes.removed.empty())
        dropUnnamedCredentials();
    if (m_runtime.storeProblem()) // They would pile up in memory. A record is saved whole at its next change.
        changes = {.removed = changes.removed};
    batch.writes.emplace_back([changes = std::move(changes)](store::Database& database) {
        return store::saveObservations(database, changes);
    });
    batch.afterCommit.emplace_back([this] { m_runtime.announce(api::topic::observations); });
}

void CoapEndpoint::submitChanges(Now now, Batch& batch)
{
    if (const keyring::Limits limits = keyring.takeWantedLimits(); !limits.empty()) {
        batch.isAwaited = true;
        batch.writes.emplace_back([limits](store::Database& database) { return store::saveLimits(database, limits); });
        batch.afterCommit.emplace_back(
            [this, limits] { m_runtime.onWorker([this, limits] { keyring.noteStored(limits); }); });
    }
    pm::FlowTable::Changes changes = flowTable.takeChanges(now);
    if (changes.flows.empty() && changes.points.empty() && changes.removed.empty())
        return;
    if (!changes.flows.empty() || !changes.removed.empty())
        dropUnnamedCredentials();
    if (m_runtime.storeProblem()) // They would pile up in memory.
        changes.points.clear();
    batch.writes.emplace_back(
        [changes = std::move(changes)](store::Database& database) { return store::savePaths(database, changes); });
    batch.afterCommit.emplace_back([this] { m_runtime.announce(api::topic::flows); });
    if (now.running >= m_nextPruning) {
        m_nextPruning = now.running + 1min;
        batch.expendableWrites.emplace_back(
            [time = m_runtime.worker().clock().retentionTime(now)](store::Database& database) {
                return store::prunePoints(database, time);
            });
    }
}

Result<CoapEndpoint*> addCoapEndpoint(Runtime& runtime, CsmpEndpoint& csmp, traffic::Ring& ring, events::EventLog& log)
{
    const auto memory = store::loadPaths(runtime.viewAtStart().database);
    if (!memory)
        return fail(memory);
    return &runtime.add<CoapEndpoint>(runtime, csmp, ring, log, *memory);
}

} // namespace meshdeck::service
