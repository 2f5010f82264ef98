#include "models/proxy/proxy.h"
#include "models/protocol/coap/block.h"

namespace meshdeck::proxy {

using coap::Code;
using coap::OptionNumber;

namespace {

bool continuesBody(const coap::Message& request)
{
    return std::ranges::any_of(std::array{OptionNumber::Block1, OptionNumber::Block2}, [&](OptionNumber option) {
        return coap::Block::of(request, option).value_or(coap::Block()).number > 0;
    });
}

} // namespace

Proxy::Proxy(const observe::ObserveContext& context, pm::FlowTable& flowTable, const pm::Config& measuring,
             const Config& config)
    : m_client(context.client), m_responder(context.responder), m_keyring(context.keyring), m_config(config),
      m_measuring(measuring), m_observing(context.config), m_connections(context.client, flowTable, measuring),
      m_forwarder(context.client, context.outbox, context.responder, m_connections, measuring, context.config),
      m_relays(context, m_forwarder, m_cache, config)
{
}

bool Proxy::isAskedBy(const coap::Message& request)
{
    return request.has(OptionNumber::ProxyUri) || request.has(OptionNumber::ProxyScheme);
}

void Proxy::receive(const coap::AddressedMessage& request, Now now)
{
    if (!m_deduplicator.note(request, now.running).second)
        return;
    ProxiedRequest proxied{{request.peer, request.message.type, request.message.token}, request.message};
    Requester& requester = proxied.requester;
    requester.prompt = m_responder.hear(request.peer, pm::Responder::Layer::ToProxy, proxied.request, now);
    requester.unwanted = request.message.unsignedValue(OptionNumber::NoResponse).value_or(0);
    for (const std::string_view etag : request.message.values(OptionNumber::ETag))
        requester.etags.emplace_back(etag);

    const auto target = coap::Uri::ofProxyRequest(request.message);
    if (m_config.networks.empty()) {
        m_forwarder.refuse(requester, Code::ProxyingNotSupported,
                           Text::tr("The setting proxy_networks lists no network."), now);
    } else if (!target) {
        m_forwarder.refuse(requester, Code::ProxyingNotSupported,
                           Text::tr("This proxy takes coap and coaps URIs with a host."), now);
    } else if (const auto unknown = m_forwarder.unknownUnsafeIn(proxied.request)) {
        m_forwarder.refuse(requester, Code::BadOption,
                           Text::tr("The option %1 is unknown.").arg(static_cast<int>(*unknown)), now);
    } else if (m_pending.size() >= maxPending) {
        m_forwarder.refuse(requester, Code::ServiceUnavailable, Text::tr("Too many requests are under way."), now);
    } else {
        m_pending.insert(request.peer);
        m_client.names.find(*target, now, [=, this](const Result<Endpoint>& server, Now then) {
            settle(request.peer);
            if (server)
                route(proxied, request, *target, *server, then);
            else
                m_forwarder.refuse(proxied.requester, Code::BadGateway, server.error().message, then);
        });
    }
}

void Proxy::route(ProxiedRequest proxied, const coap::AddressedMessage& asked, const coap::Uri& target,
                  const Endpoint& server, Now now)
{
    const auto refuse = [&](Code code, const QString& why) { m_forwarder.refuse(proxied.requester, code, why, now); };
    if (!anyContains(m_config.networks, server.address) || server.address.isMulticast() ||
        server.address.isUnspecified()) {
        refuse(Code::ProxyingNotSupported, Text::tr("This proxy does not forward to %1.").arg(target.host));
        return;
    }
    coap::Peer next{m_config.next.value_or(server)};
    if (target.isSecure && !m_config.next) {
        const api::Credential* credential = m_keyring.forProxyTo(server.address);
        if (!credential) {
            refuse(Code::ProxyingNotSupported, Text::tr("This proxy has no DTLS credential for %1.").arg(target.host));
            return;
        }
        next.credential = credential->name();
        next.host = target.host.toStdString();
    }

    coap::Message& request = proxied.request;
    const bool isEndToEnd = pm::Mark::of(request, m_measuring.safeOption).has_value();
    proxied.link = m_client.waitingFor(next.address) < maxWaitingForServer
                       ? m_connections.to(next, isEndToEnd ? std::optional(asked.peer.address) : std::nullopt, now)
                       : nullptr;
    if (!proxied.link) {
        refuse(Code::ServiceUnavailable, Text::tr("Too many requests are under way."));
        return;
    }
    if (pm::MeasurementPoint* clients = m_responder.pointOf(asked.peer, pm::Responder::Layer::ToProxy))
        clients->origin = next.address.toString().toStdString();
    if (isEndToEnd)
        proxied.link->point->observe(asked.message, now);

    coap::Uri::removeFrom(request);
    request.remove(OptionNumber::NoResponse).token.clear();
    proxied.key = Cache::Key::of(target.toString().toStdString(), request);
    proxied.isCacheable = (request.code == Code::Get || request.code == Code::Fetch) && !isEndToEnd &&
                          !request.has(OptionNumber::Oscore) && !request.has(OptionNumber::RequestTag) &&
                          !request.has(OptionNumber::Block1) && !request.has(m_observing.listenOption);
    if (m_config.next)
        target.addForProxy(request);
    else
        target.addTo(request);

    // One who wants no response at all is confirming its interest in a group observation.
    proxied.mayGoUnanswered = proxied.requester.unwanted == coap::noResponseAtAll;
    const bool observes = request.unsignedValue(OptionNumber::Observe) == 0U && !proxied.mayGoUnanswered;
    if (observes && m_relays.join(proxied, now))
        return;
    m_relays.leave(asked.peer, asked.message.token);
    if (request.has(m_observing.listenOption)) {
        refuse(observes ? Code::ServiceUnavailable : Code::BadRequest,
               Text::tr("A ticket request needs Observe, and room for an observer."));
        return;
    }
    if (observes || proxied.isCacheable)
        request.remove(OptionNumber::Observe);
    if (mayUpload(proxied, now))
        forward(std::move(proxied), now);
    else
        refuse(Code::ServiceUnavailable, Text::tr("Another client is sending a body to this resource."));
}

/// The server sees all clients as one, and would join the blocks of two bodies.
bool Proxy::mayUpload(const ProxiedRequest& proxied, Now now)
{
    const auto block = proxied.request.unsignedValue(OptionNumber::Block1);
    if (!block)
        return true;
    Upload& upload = m_block1[proxied.key.resource];
    if (upload.client != proxied.requester.peer && (upload.until > now.running || *block >> 4 > 0))
        return false;
    const bool hasMore = (*block & 8) != 0;
    upload = {proxied.requester.peer, now.running + (hasMore ? coap::Client::maxTransmitWait : 0s)};
    return true;
}

void Proxy::forward(ProxiedRequest proxied, Now now)
{
    const Cache::Entry* entry = proxied.isCacheable ? m_cache.find(proxied.key) : nullptr;
    if (entry && entry->staleAt > now.running) {
        m_forwarder.respond(proxied.requester, entry->aged(now.running), now);
        return;
    }
    std::optional<coap::Message> stale;
    if (entry && entry->response.has(OptionNumber::ETag)) {
        stale = entry->response;
        if (const std::string_view etag = stale->values(OptionNumber::ETag).front();
            std::ranges::count(proxied.requester.etags, etag) == 0)
            proxied.request.add(OptionNumber::ETag, etag);
    }

    const std::pair transfer(proxied.requester.peer, proxied.key.resource);
    const Bytes* earlier = continuesBody(proxied.request) ? m_blockTokens.find(transfer) : nullptr;
    proxied.request.token = earlier ? *earlier : m_client.newToken();

    m_pending.insert(proxied.requester.peer);
    m_forwarder.send(proxied, [this, proxied, stale, transfer](coap::Message response, Now then) {
        settle(proxied.requester.peer);
        if (response.has(OptionNumber::Block1) || response.has(OptionNumber::Block2))
            m_blockTokens[transfer] = proxied.request.token;
        if (stale && response.code == Code::Valid &&
            response.values(OptionNumber::ETag) == stale->values(OptionNumber::ETag))
            response =
                coap::Message(*stale).set(OptionNumber::MaxAge, static_cast<std::uint32_t>(maxAgeOf(response).count()));
        if (proxied.isCacheable && response.code == Code::Content)
            m_cache.store(proxied.key, response, then.running);
        else if (response.code == Code::Created || response.code == Code::Deleted ||
                 response.code == Code::Changed) // §5.9.1
            m_cache.forget(proxied.key.resource);
        if (proxied.request.has(OptionNumber::Block1) && !coap::isSuccess(response.code))
            m_block1.erase(proxied.key.resource);
        m_forwarder.respond(proxied.requester, response, then);
    });
}

Deadline Proxy::advance(Now now)
{
    if (now.running >= m_nextSweep) {
        m_nextSweep = now.running + 5s;
        m_relays.renew(now);
        m_connections.sweep(now);
    }
    return earliest(m_nextSweep, m_relays.confirm(now));
}

} // namespace meshdeck::proxy
