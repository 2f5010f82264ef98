#pragma once

#include "models/directory/replica.h"

namespace meshdeck::directory {

/// Follows another Meshdeck by its change feed.
class FeedFollower : public DirectoryFollower {
public:
    FeedFollower(const DirectoryContext& context, Replica& copy, const keyring::ServerRoute& feed,
                 std::vector<std::string> filters);

    Deadline advance(Now now) override;

private:
    void takeHead(const coap::Message& head, Now now);
    void takePage(const Result<coap::Message>& response, Now now);
    void apply(const Links& page, Now now);

    Replica& m_replica;
    std::vector<std::string> m_filters;
    exchange::Subscription m_subscription;
    std::unique_ptr<exchange::Transfer> m_transfer;
    std::string m_cursor;
    Uptime m_askedAt{};
    bool m_isBehind = false;
    bool m_isInRound = false;
};

} // namespace meshdeck::directory
