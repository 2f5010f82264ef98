#pragma once

#include "models/directory/change_feed.h"
#include "models/directory/result.h"
#include "models/exchange/observer_list.h"
#include <list>

namespace meshdeck::directory {

/// The lookup interface (RFC 9176 §6) and the change feed, with their observers.
class Lookups {
public:
    static constexpr std::size_t maxObservers = 256;
    static constexpr std::size_t maxWaiting = 256;

    using Upstreams = std::map<std::uint32_t, Upstream>;

    Lookups(const DirectoryContext& context, exchange::Block2Cache& block2, Upstreams& upstreams);
    Q_DISABLE_COPY_MOVE(Lookups)

    std::optional<coap::Message> serve(const coap::Message& request, const pm::Caller& caller, Now now);
    Deadline advance(Now now);
    void lose(const coap::Peer& client, const std::optional<Bytes>& token);
    [[nodiscard]] bool serves(const coap::Peer& client) const;

    [[nodiscard]] std::size_t observerCount() const;
    /// Those that observe the change feed.
    [[nodiscard]] std::vector<Endpoint> followers() const;

private:
    /// The observers of one query; without a query, of the change feed.
    struct Watch {
        explicit Watch(const DirectoryContext& context) : observerList(context.outbox, context.responder) {}
        exchange::ObserverList observerList;
        std::map<std::pair<coap::Peer, Bytes>, std::string> told; ///< The digest that each has.
        bool hasNews = false;
        Uptime notBefore{};
    };

    struct Waiting {
        LookupQuery query;
        coap::Message request;
        pm::Caller caller;
    };

    std::optional<coap::Message> serveFeed(const coap::Message& request, const pm::Caller& caller, Now now);
    /// Empty while an upstream is still being asked.
    std::optional<coap::Message> answerForwarded(const Waiting& waiting, Now now);
    coap::Message answer(const Result<LookupResult>& result, const coap::Message& request, const pm::Caller& caller,
                         Now now);
    coap::Message enrol(const std::optional<LookupQuery>& query, const Result<LookupResult>& result,
                        const coap::Message& request, const pm::Caller& caller, Now now);
    [[nodiscard]] Result<LookupResult> resultOf(const LookupQuery& query, const std::vector<Upstream::Shared>& answers,
                                                Now now) const;
    [[nodiscard]] LookupResult headOfFeed() const;
    void notify(const std::optional<LookupQuery>& query, Watch& watch, Now now);

    const DirectoryContext& m_context;
    exchange::Block2Cache& m_block2;
    Upstreams& m_upstreams;
    ChangeFeed m_feed;
    std::map<std::optional<LookupQuery>, Watch> m_watches;
    std::list<Waiting> m_waiting;
    std::uint32_t m_sequence = 0;
    std::uint64_t m_keysSeen = 0;
    Uptime m_strangersBusyUntil{}; ///< The work for unverified clients is rationed.
};

} // namespace meshdeck::directory
