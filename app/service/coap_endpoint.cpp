#include "app/service/coap_endpoint.h"

#include "app/net/addresses.h"
#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/csmp/keys.h"
#include "models/pm/echo_resource.h"

namespace meshdeck::service {

CoapEndpoint::CoapEndpoint(Context& context, const store::PathMemory& memory)
    : m_context(context), m_settings(context.csmp.settings().coap), keyring(memory.limits, csmp::secureRandom),
      client(m_outbox, csmp::secureRandom), board(m_settings.pm, *context.events, memory.flows),
      prober(client, keyring, m_settings.pm, board), m_responder(m_settings.pm),
      m_proxy(client, m_outbox, m_responder, board, keyring, m_settings),
      m_channels(context.worker.loop(), client, keyring, [&worker = context.worker] { return worker.now(); })
{
    for (const api::Credential& credential : memory.credentials) {
        if (const auto taken = keyring.put(credential); !taken)
            qWarning().noquote() << printable(toText(credential.name()) + ": " + taken.error().message);
    }
    m_responder.contextFor = [this](const coap::Message& envelope) { return keyring.contextFor(envelope); };
    m_responder.onNewFlow = std::bind_front(&CoapEndpoint::track, this);
    prober.addressOf = [&nms = context.csmp.nms()](const std::string& eid) {
        const fleet::Device* device = nms.fleet().find(Eui64::parse(eid).value_or(Eui64()));
        return device && device->wasHeard() ? std::optional(nms.policy().serverOf(device->endpoint)) : std::nullopt;
    };
    if (context.listens)
        prober.resumeStored();
    context.worker.addStep([this](Now now, Batch& batch) { return step(now, batch); });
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
        m_listener.reset(); // First, because the new addresses may overlap the old.
        if (!addresses.plain && !addresses.secure)
            return {};
        return transport::Listener::open(m_context.worker.loop(), addresses, keyring,
                                         {std::bind_front(&CoapEndpoint::answer, this),
                                          std::bind_front(&proxy::Proxy::lose, &m_proxy),
                                          std::bind_front(&proxy::Proxy::serves, &m_proxy)})
            .map([this](std::unique_ptr<transport::Listener> listener) { m_listener = std::move(listener); });
    };
    const Addresses before = listening();
    Result<> opened = wanted.and_then(open);
    if (!opened && !m_listener)
        std::ignore = open(before);
    m_problem = opened || m_listener ? std::nullopt : std::optional(opened.error());
    return opened;
}

std::optional<coap::Message> CoapEndpoint::answer(const coap::Parcel& request)
{
    const Now now = m_context.worker.now();
    if (!proxy::Proxy::isAskedBy(request.message))
        return m_responder.answer(request, now, [](const coap::Message& asked, bool) { return pm::serveEcho(asked); });
    m_proxy.receive(request, now);
    return std::nullopt;
}

void CoapEndpoint::track(const coap::Peer& peer, pm::Responder::Layer layer, const std::shared_ptr<pm::Gauge>& gauge)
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
    board.track(flow, gauge, m_context.worker.now());
}

Result<> CoapEndpoint::saveCredential(const api::Credential& credential)
{
    return keyring.put(credential).map([&] {
        m_context.worker.write([credential](store::Database& database) {
            return store::saveCredential(database, credential.name(), credential);
        });
        m_context.router.announce(api::topic::credentials);
    });
}

void CoapEndpoint::removeCredential(const std::string& name)
{
    m_context.worker.write([name](store::Database& database) { return store::saveCredential(database, name, {}); });
    m_context.router.announce(api::topic::credentials);
    keyring.remove(name);
}

void CoapEndpoint::dropUnnamedCredentials()
{
    std::vector<std::string> unused;
    for (auto entry = keyring.all().lower_bound({unnamed});
         entry != keyring.all().end() && entry->first.starts_with(unnamed); ++entry) {
        if (prober.userOf(entry->first) == 0)
            unused.push_back(entry->first);
    }
    for (const std::string& name : unused)
        removeCredential(name);
}

bool CoapEndpoint::flush()
{
    const coap::Outbox outbox = std::exchange(m_outbox, {});
    for (const coap::Parcel& parcel : outbox.parcels) {
        if (parcel.peer.channel != 0)
            m_channels.send(parcel);
        else if (m_listener)
            m_listener->send(parcel);
        else
            m_proxy.lose(parcel.peer, {});
    }
    for (const std::uint32_t channel : outbox.closed)
        m_channels.close(channel);
    for (const QString& host : outbox.lookups) {
        m_lookups.start([this, host] {
            m_context.worker.loop().post([this, host, address = net::resolve('[' + host + "]:0")] {
                client.names.answer(host, address, m_context.worker.now());
            });
        });
    }
    m_channels.armTimers();
    return !outbox.parcels.empty() || !outbox.closed.empty();
}

Deadline CoapEndpoint::step(Now now, Batch& batch)
{
    Deadline next;
    // Each engine can leave work for the others.
    do {
        now = m_context.worker.now();
        client.advance(now);
        next = earliest(m_proxy.advance(now), prober.advance(now));
        next = earliest(next, client.advance(now));
    } while (flush());
    if (m_listener)
        m_listener->endRound();
    next = earliest(next, board.advance(now));
    submitChanges(now, batch);
    return prober.hasNews() ? now.running : next;
}

void CoapEndpoint::submitChanges(Now now, Batch& batch)
{
    if (const keyring::Limits limits = keyring.takeWantedLimits(); !limits.empty()) {
        batch.isAwaited = true;
        batch.writes.emplace_back([limits](store::Database& database) { return store::saveLimits(database, limits); });
        batch.afterCommit.emplace_back(
            [this, limits] { m_context.worker.loop().post([this, limits] { keyring.noteStored(limits); }); });
    }
    pm::Board::Changes changes = board.takeChanges(now);
    if (changes.flows.empty() && changes.points.empty() && changes.removed.empty())
        return;
    if (!changes.flows.empty() || !changes.removed.empty())
        dropUnnamedCredentials();
    if (m_context.store.problem()) // They would pile up in memory.
        changes.points.clear();
    batch.writes.emplace_back(
        [changes = std::move(changes)](store::Database& database) { return store::savePaths(database, changes); });
    batch.afterCommit.emplace_back([this] { m_context.router.announce(api::topic::flows); });
    if (now.running >= m_nextPruning) {
        m_nextPruning = now.running + 1min;
        batch.writes.emplace_back([now](store::Database& database) { return store::prunePoints(database, now.wall); });
    }
}

} // namespace meshdeck::service
