#include "models/proxy/observe_relays.h"

namespace meshdeck::proxy {

using coap::OptionNumber;

bool ObserveRelays::join(ProxiedRequest proxied, Now now)
{
    const Requester requester = proxied.requester;
    const bool isTicket = proxied.request.has(m_context.config.listenOption);
    proxied.isLasting = true;
    proxied.mayGoUnanswered = isTicket;
    if (!proxied.isCacheable && !isTicket) // What is protected or measured end to end is for one client alone.
        append(proxied.key.variant,
               asBytes(requester.peer.address.toString().toStdString() + std::string(asText(requester.token))));
    const auto known = m_byObserver.find({requester.peer, requester.token});
    const bool isRenewal = known != m_byObserver.end() && known->second->first == proxied.key;
    if (!isRenewal)
        leave(requester.peer, requester.token);
    if (!isRenewal && m_byObserver.size() >= maxObservers)
        return false;

    const auto [entry, isNew] = m_relays.try_emplace(proxied.key);
    Relay& relay = entry->second;
    if (isNew) {
        relay.proxied = std::move(proxied);
        relay.proxied.request.remove(OptionNumber::ETag).token = m_context.client.newToken();
    }
    std::erase_if(relay.observers, [&](const Observer& other) {
        return other.requester.peer == requester.peer && other.requester.token == requester.token;
    });
    relay.observers.push_back({requester});
    m_byObserver[{requester.peer, requester.token}] = entry;

    if (isTicket && !m_config.next) {
        relay.heardAt = now.running;
        if (const Result<> taken = relay.group ? Result<>() : takeTicket(entry); !taken)
            pass(entry, ownError(coap::Code::BadRequest, taken.error().message), now);
        else
            relay.group->noteClients(relay.observers.size());
    } else if (relay.last && relay.last->staleAt > now.running && relay.proxied.isCacheable && !relay.informed) {
        notify(relay.observers.back(), relay.last->aged(now.running), now);
    } else if (!relay.isRegistering || isTicket) {
        subscribe(entry);
    }
    return true;
}

void ObserveRelays::subscribe(Entry entry)
{
    Relay& relay = entry->second;
    m_context.client.cancel(relay.call);
    relay.isRegistering = true;
    relay.call = m_forwarder.send(
        relay.proxied, [this, entry](const coap::Message& response, Now now) { take(entry, response, now); });
}

void ObserveRelays::take(Entry entry, const coap::Message& response, Now now)
{
    Relay& relay = entry->second;
    const bool isFirst = std::exchange(relay.isRegistering, false);
    if (observe::Informative::isIn(response, m_context.config)) {
        if (const Result<> taken = takeInformative(entry, response, now); !taken)
            pass(entry,
                 ownError(coap::Code::BadGateway, Text::tr("Informative response: %1").arg(taken.error().message)),
                 now);
        return;
    }
    const auto number = response.unsignedValue(OptionNumber::Observe);
    if (number && relay.number && !isFirst && !coap::isNewer(*number, *relay.number, now.running - relay.heardAt))
        return;
    if (relay.group && isFirst && response.code == coap::Code::GatewayTimeout) { // The others still hear the group.
        for (const Observer& observer : std::vector(relay.observers)) {
            if (observer.isNew) {
                m_forwarder.respond(observer.requester, response, now);
                leave(observer.requester.peer, observer.requester.token);
            }
        }
        return;
    }
    relay.number = number;
    if (isFirst) {
        relay.informed.reset();
        relay.group.reset();
    }
    pass(entry, response, now);
}

/// §8. It is passed on but never cached, and its token stays in use for the notifications.
Result<> ObserveRelays::takeInformative(Entry entry, const coap::Message& response, Now now)
{
    Relay& relay = entry->second;
    const auto informative = observe::Informative::decode(response.payload);
    if (!informative)
        return fail(informative);
    const bool isOther = relay.informed != informative->transport;
    if (isOther && !m_config.next) {
        const Result<> joined = observe::NotificationVerifier::open(*informative, relay.proxied.request, nullptr)
                                    .and_then([&](const observe::NotificationVerifier& verifier) {
                                        return listen(entry, *informative, verifier);
                                    });
        if (!joined)
            return joined;
    }
    relay.informed = informative->transport;
    relay.number.reset();
    relay.last.reset();
    relay.heardAt = now.running;
    if (relay.group) {
        relay.group->noteRegistration();
        relay.group->noteClients(relay.observers.size());
    }
    for (Observer& observer : relay.observers) {
        observer.requester.type = coap::Type::Confirmable;
        const bool needsResponse = observer.isNew || isOther;
        observer.isNew = false;
        if (needsResponse)
            m_forwarder.respond(observer.requester, response, now);
    }
    return {};
}

/// §9.2
Result<> ObserveRelays::takeTicket(Entry entry)
{
    coap::Message phantom = entry->second.proxied.request;
    const auto transport = observe::Transport::decode(asBytes(phantom.values(m_context.config.listenOption).front()));
    phantom.remove(m_context.config.listenOption).remove(OptionNumber::UriHost).remove(OptionNumber::HopLimit);
    return transport.and_then([&](const observe::Transport& given) {
        const observe::Informative informative{.transport = given, .phantom = phantom};
        const auto verifier = observe::NotificationVerifier::open(informative, phantom, nullptr);
        return listen(entry, informative, verifier ? std::optional(*verifier) : std::nullopt);
    });
}

Result<> ObserveRelays::listen(Entry entry, const observe::Informative& informative,
                               const std::optional<observe::NotificationVerifier>& verifier)
{
    if (!anyContains(m_config.networks, informative.transport.server.address))
        return fail(Text::tr("This proxy does not listen to %1.").arg(informative.transport.server.address.toString()));
    entry->second.group.reset();
    const auto forward = [this, entry](const coap::Message& notification, Now now) {
        m_confirmAt = earliest(m_confirmAt, entry->second.group->confirmAt);
        pass(entry, notification, now);
    };
    return GroupRelay::join(m_context, entry->first.resource, informative, verifier, forward)
        .map([&](std::unique_ptr<GroupRelay> group) { entry->second.group = std::move(group); });
}

void ObserveRelays::pass(Entry entry, const coap::Message& response, Now now)
{
    Relay& relay = entry->second;
    if (relay.proxied.isCacheable && response.code == coap::Code::Content)
        m_cache.store(entry->first, response, now.running);
    if (!coap::isSuccess(response.code) || !response.has(OptionNumber::Observe)) {
        for (const Observer& observer : relay.observers) {
            Requester requester = observer.requester;
            requester.type = observer.isNew ? requester.type : coap::Type::Confirmable;
            m_forwarder.respond(requester, coap::Message(response).remove(OptionNumber::Observe), now);
        }
        end(entry);
        return;
    }
    ++m_sequence;
    relay.heardAt = now.running;
    relay.last = {response, now.running + maxAgeOf(response)};
    for (Observer& observer : relay.observers) {
        if (!observer.isNew || !relay.informed) // Otherwise it still waits for its informative response.
            notify(observer, response, now);
    }
}

/// Only a confirmable notification shows that a client has gone. They are rationed, since each waits for the last.
void ObserveRelays::notify(Observer& observer, coap::Message notification, Now now)
{
    Requester& requester = observer.requester;
    if (observer.isNew)
        observer.isNew = false;
    else
        requester.type = observer.confirmedAt < now.running - 2s ? coap::Type::Confirmable : coap::Type::NonConfirmable;
    if (requester.type == coap::Type::Confirmable)
        observer.confirmedAt = now.running;
    m_forwarder.respond(requester, notification.set(OptionNumber::Observe, m_sequence & 0xFFFFFF), now);
    if (requester.prompt)
        requester.prompt->isSpecial = false;
}

void ObserveRelays::end(Entry entry)
{
    m_context.client.cancel(entry->second.call);
    for (const Observer& observer : entry->second.observers)
        m_byObserver.erase({observer.requester.peer, observer.requester.token});
    m_relays.erase(entry);
}

void ObserveRelays::leave(const coap::Peer& client, const std::optional<Bytes>& token)
{
    for (auto found = m_byObserver.lower_bound({client, token.value_or(Bytes())});
         found != m_byObserver.end() && found->first.first == client && (!token || found->first.second == token);) {
        const auto [who, entry] = *found;
        found = m_byObserver.erase(found);
        Relay& relay = entry->second;
        std::erase_if(relay.observers, [&who = who](const Observer& observer) {
            return observer.requester.peer == who.first && observer.requester.token == who.second;
        });
        if (relay.group)
            relay.group->noteClients(relay.observers.size());
        if (!relay.observers.empty())
            continue;
        ProxiedRequest farewell = relay.proxied;
        const bool isKnownThere = farewell.isCacheable && !relay.group;
        end(entry);
        if (isKnownThere) { // Otherwise the next notification is answered with a reset.
            farewell.isLasting = false;
            farewell.request.set(OptionNumber::Observe, 1).type = coap::Type::NonConfirmable;
            m_forwarder.send(farewell, [](const coap::Message&, Now) {});
        }
    }
}

bool ObserveRelays::serves(const coap::Peer& client) const
{
    const auto found = m_byObserver.lower_bound({client, {}});
    return found != m_byObserver.end() && found->first.first == client;
}

void ObserveRelays::renew(Now now)
{
    for (auto next = m_relays.begin(); next != m_relays.end();) {
        const auto entry = next++;
        const Relay& relay = entry->second;
        if (relay.group && relay.heardAt + 2h < now.running) // Its clients register again, if there are any.
            pass(entry, ownError(coap::Code::ServiceUnavailable, Text::tr("The group is silent.")), now);
        else if (relay.proxied.isCacheable && !relay.isRegistering && relay.last &&
                 relay.last->staleAt + 10s < now.running)
            subscribe(entry);
    }
}

Deadline ObserveRelays::confirm(Now now)
{
    if (!m_confirmAt || now.running < *m_confirmAt)
        return m_confirmAt;
    m_confirmAt.reset();
    for (const auto& [key, relay] : m_relays) {
        if (!relay.group || !relay.group->confirmAt || now.running < *relay.group->confirmAt) {
            m_confirmAt = earliest(m_confirmAt, relay.group ? relay.group->confirmAt : Deadline());
            continue;
        }
        relay.group->confirmAt.reset();
        ProxiedRequest proxied = relay.proxied;
        proxied.request =
            observe::confirmationOf(proxied.request.remove(m_context.config.listenOption), m_context.config);
        proxied.isLasting = false;
        proxied.mayGoUnanswered = true;
        m_forwarder.send(proxied, [](const coap::Message&, Now) {});
    }
    return m_confirmAt;
}

} // namespace meshdeck::proxy
