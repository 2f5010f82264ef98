#include "models/proxy/proxy.h"

namespace meshdeck::proxy {

using coap::Code;
using coap::OptionNumber;

Proxy::Proxy(const observe::Context& context, pm::FlowTable& flowTable, const pm::Config& measuring,
             const Config& config)
    : m_client(context.client), m_responder(context.responder), m_keyring(context.keyring), m_config(config),
      m_measuring(measuring), m_observing(context.config), m_links(context.client, flowTable, measuring),
      m_courier(context.client, context.outbox, context.responder, m_links, measuring, context.config),
      m_relays(context, m_courier, m_cache, config)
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
    ProxiedRequest errand{{request.peer, request.message.type, request.message.token}, request.message};
    Asker& asker = errand.asker;
    asker.prompt = m_responder.hear(request.peer, pm::Responder::Layer::ToProxy, errand.request, now);
    asker.unwanted = request.message.unsignedValue(OptionNumber::NoResponse).value_or(0);
    for (const std::string_view etag : request.message.values(OptionNumber::ETag))
        asker.etags.emplace_back(etag);

    const auto target = coap::Uri::ofProxyRequest(request.message);
    if (m_config.networks.empty()) {
        m_courier.refuse(asker, Code::ProxyingNotSupported, Text::tr("The setting proxy_networks lists no network."),
                         now);
    } else if (!target) {
        m_courier.refuse(asker, Code::ProxyingNotSupported,
                         Text::tr("This proxy takes coap and coaps URIs with a host."), now);
    } else if (const auto unknown = m_courier.unknownUnsafeIn(errand.request)) {
        m_courier.refuse(asker, Code::BadOption, Text::tr("The option %1 is unknown.").arg(static_cast<int>(*unknown)),
                         now);
    } else if (m_pending.size() >= maxPending) {
        m_courier.refuse(asker, Code::ServiceUnavailable, Text::tr("Too many requests are under way."), now);
    } else {
        m_pending.insert(request.peer);
        m_client.names.find(*target, now, [=, this](const Result<Endpoint>& server, Now then) {
            settle(request.peer);
            if (server)
                route(errand, request, *target, *server, then);
            else
                m_courier.refuse(errand.asker, Code::BadGateway, server.error().message, then);
        });
    }
}

void Proxy::route(ProxiedRequest errand, const coap::AddressedMessage& asked, const coap::Uri& target,
                  const Endpoint& server, Now now)
{
    const auto refuse = [&](Code code, const QString& why) { m_courier.refuse(errand.asker, code, why, now); };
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

    coap::Message& request = errand.request;
    const bool isEndToEnd = pm::Mark::of(request, m_measuring.safeOption).has_value();
    errand.link = m_client.waitingFor(next.address) < maxWaitingForServer
                      ? m_links.to(next, isEndToEnd ? std::optional(asked.peer.address) : std::nullopt, now)
                      : nullptr;
    if (!errand.link) {
        refuse(Code::ServiceUnavailable, Text::tr("Too many requests are under way."));
        return;
    }
    if (pm::MeasurementPoint* clients = m_responder.pointOf(asked.peer, pm::Responder::Layer::ToProxy))
        clients->origin = next.address.toString().toStdString();
    if (isEndToEnd)
        errand.link->point->observe(asked.message, now);

    coap::Uri::removeFrom(request);
    request.remove(OptionNumber::NoResponse).token.clear();
    errand.key = Cache::Key::of(target.toString().toStdString(), request);
    errand.isCacheable = (request.code == Code::Get || request.code == Code::Fetch) && !isEndToEnd &&
                         !request.has(OptionNumber::Oscore) && !request.has(OptionNumber::RequestTag) &&
                         !request.has(OptionNumber::Block1) && !request.has(m_observing.listenOption);
    if (m_config.next)
        target.addForProxy(request);
    else
        target.addTo(request);

    // One who wants no response at all is confirming its interest in a group observation.
    errand.mayGoUnanswered = errand.asker.unwanted == coap::noResponseAtAll;
    const bool observes = request.unsignedValue(OptionNumber::Observe) == 0U && !errand.mayGoUnanswered;
    if (observes && m_relays.join(errand, now))
        return;
    m_relays.leave(asked.peer, asked.message.token);
    if (request.has(m_observing.listenOption)) {
        refuse(observes ? Code::ServiceUnavailable : Code::BadRequest,
               Text::tr("A ticket request needs Observe, and room for an observer."));
        return;
    }
    if (observes || errand.isCacheable)
        request.remove(OptionNumber::Observe);
    if (mayUpload(errand, now))
        forward(std::move(errand), now);
    else
        refuse(Code::ServiceUnavailable, Text::tr("Another client is sending a body to this resource."));
}

/// The server sees all clients as one, and would join the blocks of two bodies.
bool Proxy::mayUpload(const ProxiedRequest& errand, Now now)
{
    const auto block = errand.request.unsignedValue(OptionNumber::Block1);
    if (!block)
        return true;
    Upload& upload = m_block1[errand.key.resource];
    if (upload.client != errand.asker.peer && (upload.until > now.running || *block >> 4 > 0))
        return false;
    const bool hasMore = (*block & 8) != 0;
    upload = {errand.asker.peer, now.running + (hasMore ? coap::Client::maxTransmitWait : 0s)};
    return true;
}

void Proxy::forward(ProxiedRequest errand, Now now)
{
    const Cache::Entry* entry = errand.isCacheable ? m_cache.find(errand.key) : nullptr;
    if (entry && entry->staleAt > now.running) {
        m_courier.respond(errand.asker, entry->aged(now.running), now);
        return;
    }
    std::optional<coap::Message> stale;
    if (entry && entry->response.has(OptionNumber::ETag)) {
        stale = entry->response;
        if (const std::string_view etag = stale->values(OptionNumber::ETag).front();
            std::ranges::count(errand.asker.etags, etag) == 0)
            errand.request.add(OptionNumber::ETag, etag);
    }

    m_pending.insert(errand.asker.peer);
    m_courier.send(errand, [this, errand, stale](coap::Message response, Now then) {
        settle(errand.asker.peer);
        if (stale && response.code == Code::Valid &&
            response.values(OptionNumber::ETag) == stale->values(OptionNumber::ETag))
            response =
                coap::Message(*stale).set(OptionNumber::MaxAge, static_cast<std::uint32_t>(maxAgeOf(response).count()));
        if (errand.isCacheable && response.code == Code::Content)
            m_cache.store(errand.key, response, then.running);
        else if (response.code == Code::Created || response.code == Code::Deleted ||
                 response.code == Code::Changed) // §5.9.1
            m_cache.forget(errand.key.resource);
        if (errand.request.has(OptionNumber::Block1) && !coap::isSuccess(response.code))
            m_block1.erase(errand.key.resource);
        m_courier.respond(errand.asker, response, then);
    });
}

Deadline Proxy::advance(Now now)
{
    if (now.running >= m_nextSweep) {
        m_nextSweep = now.running + 5s;
        m_relays.renew(now);
        m_links.sweep(now);
    }
    return earliest(m_nextSweep, m_relays.confirm(now));
}

} // namespace meshdeck::proxy
