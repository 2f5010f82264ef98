#pragma once

#include "models/api/directory.pb.h"
#include "models/directory/replica.h"

namespace meshdeck::directory {

/// Another directory: where its lookups are, the copy of it, and the lookups that are forwarded to it.
class Upstream {
public:
    static constexpr std::size_t maxForwarded = 32;
    static constexpr std::size_t maxCachedBytes = 32 << 20;
    static constexpr Seconds patience = 10s;

    /// Its references are URIs.
    struct Answer {
        Links links;
        Uptime madeAt{};
        Uptime staleAt{};
        std::size_t size = 0;
    };
    using Shared = std::shared_ptr<const Answer>;

    Upstream(const DirectoryContext& context, std::uint32_t source, std::string uri, bool isFronted);
    Q_DISABLE_COPY_MOVE(Upstream)

    [[nodiscard]] bool is(const std::string& uri, bool isFronted) const
    {
        return uri == m_uri && isFronted == m_isFronted;
    }
    /// Whether the copy has all that the query can match.
    [[nodiscard]] bool covers(const LookupQuery& query) const;

    /// Null unless it is fresh.
    Shared cached(const LookupQuery& query, Now now);
    /// Until this says false, neither `cached` nor a failure is to be expected.
    [[nodiscard]] bool isForwarding(const LookupQuery& query) const { return m_forwarded.contains(whole(query)); }
    void forward(const LookupQuery& query, Now now);

    Deadline advance(Now now);
    [[nodiscard]] api::Upstream status(Now now) const;

private:
    struct Forwarded {
        std::optional<exchange::Transfer> transfer;
        Uptime until{};
    };

    static LookupQuery whole(const LookupQuery& query) { return {query.kind, query.filters}; }
    [[nodiscard]] Result<keyring::ServerRoute> routeTo(const std::string& uri) const;
    void discover(Now now);
    Result<> adopt(const Links& links);
    void remember(const LookupQuery& query, const Result<coap::Message>& response, Now now);

    const DirectoryContext& m_context;
    std::uint32_t m_source;
    std::string m_uri;
    bool m_isFronted;
    std::vector<std::string> m_filters;
    Replica m_replica;

    std::optional<exchange::ClientSession> m_discovery;
    std::unique_ptr<exchange::Transfer> m_transfer;
    Deadline m_discoverAt = Uptime::min();
    std::string m_found; ///< The URIs that are in use.
    bool m_hasFeed = false;
    std::array<std::optional<exchange::ClientSession>, 2> m_lookups; ///< By kind.
    std::unique_ptr<DirectoryFollower> m_follower;

    std::map<LookupQuery, Forwarded> m_forwarded;
    std::map<LookupQuery, Shared> m_cache;
    std::uint64_t m_forwardCount = 0;
    std::uint64_t m_cacheHits = 0;
};

} // namespace meshdeck::directory
