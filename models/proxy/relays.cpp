#include "models/proxy/relays.h"

namespace meshdeck::proxy {

using coap::OptionNumber;

bool Relays::join(ProxiedRequest errand, Now now)
{
    const Asker asker = errand.asker;
    const bool isTicket = errand.request.has(m_context.config.listenOption);
    errand.isLasting = true;
    errand.mayGoUnanswered = isTicket;
    if (!errand.isCacheable && !isTicket) // What is protected or measured end to end is for one client alone.
        append(errand.key.variant,
               asBytes(asker.peer.address.toString().toStdString() + std::string(asText(asker.token))));
    const auto known = m_byObserver.find({asker.peer, asker.token});
    const bool isRenewal = known != m_byObserver.end() && known->second->first == errand.key;
    if (!isRenewal)
        leave(asker.peer, asker.token);
    if (!isRenewal && m_byObserver.size() >= maxObservers)
        return false;

    const auto [entry, isNew] = m_relays.try_emplace(errand.key);
    Relay& relay = entry->second;
    if (isNew) {
        relay.errand = std::move(errand);
        relay.errand.request.remove(OptionNumber::ETag).token = m_context.client.newToken();
    }
    std::erase_if(relay.observers, [&](const Observer& other) {
        return other.asker.peer == asker.peer && other.asker.token == asker.token;
    });
    relay.observers.push_back({asker});
    m_byObserver[{asker.peer, asker.token}] = entry;

    if (isTicket && !m_config.next) {
        relay.heardAt = now.running;
        if (const Result<> taken = relay.group ? Result<>() : takeTicket(entry); !taken)
            pass(entry, ownError(coap::Code::BadRequest, taken.error().message), now);
        else
            relay.group->noteClients(relay.observers.size());
    } else if (relay.last && relay.last->staleAt > now.running && relay.errand.isCacheable && !relay.informed) {
        notify(relay.observers.back(), relay.last->aged(now.running), now);
    } else if (!relay.isRegistering || isTicket) {
        subscribe(entry);
    }
    return true;
}

void Relays::subscribe(Entry entry)
{
    Relay& relay = entry->second;
    m_context.client.cancel(relay.call);
    relay.isRegistering = true;
    relay.call = m_courier.send(relay.errand,
                                [this, entry](const coap::Message& response, Now now) { take(entry, response, now); });
}

void Relays::take(Entry entry, const coap::Message& response, Now now)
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
                m_courier.respond(observer.asker, response, now);
                leave(observer.asker.peer, observer.asker.token);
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
Result<> Relays::takeInformative(Entry entry, const coap::Message& response, Now now)
{
    Relay& relay = entry->second;
    const auto informative = observe::Informative::decode(response.payload);
    if (!informative)
        return fail(informative);
    const bool isOther = relay.informed != informative->transport;
    if (isOther && !m_config.next) {
        const Result<> joined = observe::NotificationVerifier::open(*informative, relay.errand.request, nullptr)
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
        observer.asker.type = coap::Type::Confirmable;
        const bool needsResponse = observer.isNew || isOther;
        observer.isNew = false;
        if (needsResponse)
            m_courier.respond(observer.asker, response, now);
    }
    return {};
}

/// §9.2
Result<> Relays::takeTicket(Entry entry)
{
    coap::Message phantom = entry->second.errand.request;
    const auto transport = observe::Transport::decode(asBytes(phantom.values(m_context.config.listenOption).front()));
    phantom.remove(m_context.config.listenOption).remove(OptionNumber::UriHost).remove(OptionNumber::HopLimit);
    return transport.and_then([&](const observe::Transport& given) {
        const observe::Informative informative{.transport = given, .phantom = phantom};
        const auto verifier = observe::NotificationVerifier::open(informative, phantom, nullptr);
        return listen(entry, informative, verifier ? std::optional(*verifier) : std::nullopt);
    });
}

Result<> Relays::listen(Entry entry, const observe::Informative& informative,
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

void Relays::pass(Entry entry, const coap::Message& response, Now now)
{
    Relay& relay = entry->second;
    if (relay.errand.isCacheable && response.code == coap::Code::Content)
        m_cache.store(entry->first, response, now.running);
    if (!coap::isSuccess(response.code) || !response.has(OptionNumber::Observe)) {
        for (const Observer& observer : relay.observers) {
            Asker asker = observer.asker;
            asker.type = observer.isNew ? asker.type : coap::Type::Confirmable;
            m_courier.respond(asker, coap::Message(response).remove(OptionNumber::Observe), now);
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
void Relays::notify(Observer& observer, coap::Message notification, Now now)
{
    Asker& asker = observer.asker;
    if (observer.isNew)
        observer.isNew = false;
    else
        asker.type = observer.confirmedAt < now.running - 2s ? coap::Type::Confirmable : coap::Type::NonConfirmable;
    if (asker.type == coap::Type::Confirmable)
        observer.confirmedAt = now.running;
    m_courier.respond(asker, notification.set(OptionNumber::Observe, m_sequence & 0xFFFFFF), now);
    if (asker.prompt)
        asker.prompt->isSpecial = false;
}

void Relays::end(Entry entry)
{
    m_context.client.cancel(entry->second.call);
    for (const Observer& observer : entry->second.observers)
        m_byObserver.erase({observer.asker.peer, observer.asker.token});
    m_relays.erase(entry);
}

void Relays::leave(const coap::Peer& client, const std::optional<Bytes>& token)
{
    for (auto found = m_byObserver.lower_bound({client, token.value_or(Bytes())});
         found != m_byObserver.end() && found->first.first == client && (!token || found->first.second == token);) {
        const auto [who, entry] = *found;
        found = m_byObserver.erase(found);
        Relay& relay = entry->second;
        std::erase_if(relay.observers, [&who = who](const Observer& observer) {
            return observer.asker.peer == who.first && observer.asker.token == who.second;
        });
        if (relay.group)
            relay.group->noteClients(relay.observers.size());
        if (!relay.observers.empty())
            continue;
        ProxiedRequest farewell = relay.errand;
        const bool isKnownThere = farewell.isCacheable && !relay.group;
        end(entry);
        if (isKnownThere) { // Otherwise the next notification is answered with a reset.
            farewell.isLasting = false;
            farewell.request.set(OptionNumber::Observe, 1).type = coap::Type::NonConfirmable;
            m_courier.send(farewell, [](const coap::Message&, Now) {});
        }
    }
}

bool Relays::serves(const coap::Peer& client) const
{
    const auto found = m_byObserver.lower_bound({client, {}});
    return found != m_byObserver.end() && found->first.first == client;
}

void Relays::renew(Now now)
{
    for (auto next = m_relays.begin(); next != m_relays.end();) {
        const auto entry = next++;
        const Relay& relay = entry->second;
        if (relay.group && relay.heardAt + 2h < now.running) // Its clients register again, if there are any.
            pass(entry, ownError(coap::Code::ServiceUnavailable, Text::tr("The group is silent.")), now);
        else if (relay.errand.isCacheable && !relay.isRegistering && relay.last &&
                 relay.last->staleAt + 10s < now.running)
            subscribe(entry);
    }
}

Deadline Relays::confirm(Now now)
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
        ProxiedRequest errand = relay.errand;
        errand.request =
            observe::confirmationOf(errand.request.remove(m_context.config.listenOption), m_context.config);
        errand.isLasting = false;
        errand.mayGoUnanswered = true;
        m_courier.send(errand, [](const coap::Message&, Now) {});
    }
    return m_confirmAt;
}

} // namespace meshdeck::proxy
