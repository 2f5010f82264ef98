#include "models/exchange/observer_list.h"

namespace meshdeck::exchange {

void ObserverList::add(const pm::Caller& caller, const coap::Message& request)
{
    Member& member = members[{caller.peer, caller.token}];
    member = {caller, request};
    for (std::optional<pm::RequestMarks>& prompt : member.caller.prompts) {
        if (prompt)
            prompt->isSpecial = false; // The first response reflects it.
    }
}

void ObserverList::remove(const coap::Peer& client, const std::optional<Bytes>& token)
{
    for (auto found = members.lower_bound({client, token.value_or(Bytes())});
         found != members.end() && found->first.first == client && (!token || found->first.second == token);)
        found = members.erase(found);
}

bool ObserverList::serves(const coap::Peer& client) const
{
    const auto found = members.lower_bound({client, {}});
    return found != members.end() && found->first.first == client;
}

void ObserverList::send(const pm::Caller& caller, coap::Message response, Now now)
{
    m_outbox.messages.push_back(m_responder.separate(caller, std::move(response), coap::Type::Confirmable, now));
}

void ObserverList::evictWithout(const keyring::Keyring& keyring)
{
    std::erase_if(members, [&](const auto& member) {
        const std::string& name = member.second.caller.identity;
        return !name.empty() && (!keyring.find(name) || !keyring.find(name)->accept());
    });
}

} // namespace meshdeck::exchange
