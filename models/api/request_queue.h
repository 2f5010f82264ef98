#pragma once

#include "models/base/time.h"

#include <QString>

#include <deque>
#include <functional>
#include <map>
#include <optional>

namespace meshdeck::api {

/// Holds requests until it is their turn. The user who has had the least of the service's time goes first, and a user's
/// connections take turns. Requests of one connection begin in the order in which they came.
class RequestQueue {
public:
    /// Queries that have begun and are not answered yet. Commands have no such limit here, since they wait for devices.
    static constexpr int maxQueriesOfClient = 4;
    static constexpr int maxQueriesOfUser = 8;

    enum class Kind {
        Trivial, ///< A query that costs so little that only its connection's limit holds for it.
        Query,
        Command,
    };
    struct Ticket {
        QString user;
        std::uint64_t client = 0;
        Kind kind = Kind::Query;
        qsizetype bytes = 0;
    };
    struct Entry {
        Ticket ticket;
        std::function<void()> begin;
    };

    void add(Entry entry);
    /// Empty if no request may begin now. `mayBegin` can hold one back for the caller's own reasons.
    [[nodiscard]] std::optional<Entry> takeNext(const std::function<bool(const Ticket&)>& mayBegin);
    /// For each ticket that has been taken.
    void noteAnswered(const Ticket& ticket);
    void charge(const QString& user, Micros time);
    /// For a connection that has closed. Its commands are still carried out.
    void dropQueriesOf(std::uint64_t client);

    /// These two count the requests that wait and those that have begun.
    [[nodiscard]] int unansweredOf(const QString& user, std::uint64_t client) const;
    [[nodiscard]] qsizetype bytesOf(const QString& user) const;

private:
    struct Client {
        std::deque<Entry> waiting;
        int unanswered = 0;
        int queries = 0;
        std::uint64_t lastTurn = 0;
    };
    struct User {
        std::map<std::uint64_t, Client> clients;
        Micros used{};
        int queries = 0;
        qsizetype bytes = 0;
    };

    [[nodiscard]] static bool isWithinLimits(const User& user, const Client& client);

    std::map<QString, User> m_users;
    Micros m_usedByLast{};
    std::uint64_t m_lastTurn = 0;
};

} // namespace meshdeck::api
