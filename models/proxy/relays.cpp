#include "models/proxy/relays.h"

namespace meshdeck::proxy {

using coap::OptionNumber;

bool Relays::join(Errand errand, Now now)
{
    const Asker asker = errand.asker;
    if (!errand.isCacheable) // What is protected or measured end to end is for one client alone.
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
        relay.errand.request.remove(OptionNumber::ETag).token = m_client.newToken();
    }
    std::erase_if(relay.observers, [&](const Observer& other) {
        return other.asker.peer == asker.peer && other.asker.token == asker.token;
    });
    relay.observers.push_back({asker});
    m_byObserver[{asker.peer, asker.token}] = entry;
    if (relay.last && relay.last->staleAt > now.running && relay.errand.isCacheable)
        notify(relay.observers.back(), relay.last->aged(now.running), now);
    else if (!relay.isRegistering)
        subscribe(entry);
    return true;
}

void Relays::subscribe(Entry entry)
{
    Relay& relay = entry->second;
    m_client.cancel(relay.call);
    relay.isRegistering = true;
    relay.call = m_courier.send(relay.errand,
                                [this, entry](const coap::Message& response, Now now) { take(entry, response, now); });
}

void Relays::take(Entry entry, const coap::Message& response, Now now)
{
    Relay& relay = entry->second;
    const auto number = coap::isSuccess(response.code) ? response.unsignedValue(OptionNumber::Observe) : std::nullopt;
    if (number && !std::exchange(relay.isRegistering, false) &&
        !coap::isNewer(*number, relay.number, now.running - relay.heardAt))
        return;
    if (relay.errand.isCacheable && response.code == coap::Code::Content)
        m_cache.store(entry->first, response, now.running);
    if (!number) {
        for (const Observer& observer : relay.observers) {
            Asker asker = observer.asker;
            asker.type = observer.isNew ? asker.type : coap::Type::Confirmable;
            m_courier.respond(asker, coap::Message(response).remove(OptionNumber::Observe), now);
        }
        end(entry);
        return;
    }
    relay.number = *number;
    relay.heardAt = now.running;
    relay.last = {response, now.running + maxAgeOf(response)};
    for (Observer& observer : relay.observers)
        notify(observer, response, now);
}

/// Only a confirmable notification shows that a client has gone. They are rationed, since each waits for the last.
void Relays::notify(Observer& observer, coap::Message notification, Now now)
{
    Asker& asker = observer.asker;
    if (!std::exchange(observer.isNew, false))
        asker.type = observer.confirmedAt < now.running - 2s ? coap::Type::Confirmable : coap::Type::NonConfirmable;
    if (asker.type == coap::Type::Confirmable)
        observer.confirmedAt = now.running;
    m_courier.respond(asker, notification.set(OptionNumber::Observe, ++m_sequence & 0xFFFFFF), now);
    if (asker.prompt)
        asker.prompt->isSpecial = false;
}

void Relays::end(Entry entry)
{
    m_client.cancel(entry->second.call);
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
        if (!relay.observers.empty())
            continue;
        Errand farewell = relay.errand;
        end(entry);
        if (farewell.isCacheable) { // Otherwise the next notification is answered with a reset.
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
    for (auto entry = m_relays.begin(); entry != m_relays.end(); ++entry) {
        if (const Relay& relay = entry->second;
            relay.errand.isCacheable && !relay.isRegistering && relay.last->staleAt + 10s < now.running)
            subscribe(entry);
    }
}

} // namespace meshdeck::proxy
