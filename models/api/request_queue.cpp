#include "models/api/request_queue.h"

namespace meshdeck::api {

void RequestQueue::add(Entry entry)
{
    User& user = m_users[entry.ticket.user];
    user.used = std::max(user.used, m_usedByLast); // Time in which a user asks for nothing is not saved up.
    user.bytes += entry.ticket.bytes;
    Client& client = user.clients[entry.ticket.client];
    ++client.unanswered;
    client.waiting.push_back(std::move(entry));
}

bool RequestQueue::isWithinLimits(const User& user, const Client& client)
{
    const Kind kind = client.waiting.front().ticket.kind;
    if (kind == Kind::Command)
        return true;
    return client.queries < maxQueriesOfClient && (kind == Kind::Trivial || user.queries < maxQueriesOfUser);
}

std::optional<RequestQueue::Entry> RequestQueue::takeNext(const std::function<bool(const Ticket&)>& mayBegin)
{
    User* nextUser = nullptr;
    Client* nextClient = nullptr;
    for (auto& [name, user] : m_users) {
        for (auto& [id, client] : user.clients) {
            const bool goesFirst =
                !nextUser || std::tie(user.used, client.lastTurn) < std::tie(nextUser->used, nextClient->lastTurn);
            if (goesFirst && !client.waiting.empty() && isWithinLimits(user, client) &&
                mayBegin(client.waiting.front().ticket)) {
                nextUser = &user;
                nextClient = &client;
            }
        }
    }
    if (!nextUser)
        return std::nullopt;

    Entry entry = std::move(nextClient->waiting.front());
    nextClient->waiting.pop_front();
    nextClient->lastTurn = ++m_lastTurn;
    if (entry.ticket.kind != Kind::Command)
        ++nextClient->queries;
    if (entry.ticket.kind == Kind::Query)
        ++nextUser->queries;
    if (entry.ticket.kind != Kind::Trivial) // Such a one also begins out of turn.
        m_usedByLast = std::max(m_usedByLast, nextUser->used);
    return entry;
}

void RequestQueue::noteAnswered(const Ticket& ticket)
{
    User& user = m_users[ticket.user];
    Client& client = user.clients[ticket.client];
    user.bytes -= ticket.bytes;
    if (ticket.kind != Kind::Command)
        --client.queries;
    if (ticket.kind == Kind::Query)
        --user.queries;
    if (--client.unanswered == 0)
        user.clients.erase(ticket.client);
}

void RequestQueue::charge(const QString& user, Micros time)
{
    m_users[user].used += time;
}

void RequestQueue::dropQueriesOf(std::uint64_t id)
{
    for (auto& [name, user] : m_users) {
        const auto found = user.clients.find(id);
        if (found == user.clients.end())
            continue;
        Client& client = found->second;
        for (Entry& entry : std::exchange(client.waiting, {})) {
            if (entry.ticket.kind == Kind::Command) {
                client.waiting.push_back(std::move(entry));
            } else {
                user.bytes -= entry.ticket.bytes;
                --client.unanswered;
            }
        }
        if (client.unanswered == 0)
            user.clients.erase(found);
    }
}

int RequestQueue::unansweredOf(const QString& user, std::uint64_t client) const
{
    const auto found = m_users.find(user);
    if (found == m_users.end() || !found->second.clients.contains(client))
        return 0;
    return found->second.clients.at(client).unanswered;
}

qsizetype RequestQueue::bytesOf(const QString& user) const
{
    const auto found = m_users.find(user);
    return found == m_users.end() ? 0 : found->second.bytes;
}

} // namespace meshdeck::api
