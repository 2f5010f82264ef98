#pragma once

#include "models/directory/lookup_watch.h"
#include "models/directory/replica.h"

namespace meshdeck::directory {

/// Follows any directory by observing its two lookups (§4.3 of the replication draft).
///
/// Without provenance, a link belongs to the endpoint whose base it is under. Where that leaves a doubt, the endpoint's
/// links are asked for by its name.
class LookupFollower : public DirectoryFollower {
public:
    static constexpr std::size_t maxAskedByName = 200;

    LookupFollower(const DirectoryContext& context, Replica& copy, const keyring::ServerRoute& endpoints,
                   const keyring::ServerRoute& resources, const std::vector<std::string>& filters);

    Deadline advance(Now now) override;

private:
    struct Side {
        std::optional<Links> links;
        std::uint64_t digest = 0;
        Uptime heardAt{};
        Seconds maxAge{};
        QString problem;
    };

    LookupWatch::Hooks hooksFor(Side& side);
    void take(Side& side, const coap::Message& response, Now now);
    /// The links of each endpoint, by its position. It also finds the doubtful names.
    std::vector<Links> attribute(const std::vector<Registration>& entries);
    void setTimes(Registration& entry, const coap::Link& endpoint) const;
    void rebuild(Now now);
    void askByName(Now now);

    Replica& m_replica;
    Side m_endpoints;
    Side m_resources;
    LookupWatch m_endpointLookup;
    LookupWatch m_resourceLookup;
    exchange::ClientSession m_session;
    std::unique_ptr<exchange::Transfer> m_transfer;
    std::map<std::string, Links> m_byName;
    std::set<std::string> m_doubtful;
    Deadline m_rebuildAt;
};

} // namespace meshdeck::directory
