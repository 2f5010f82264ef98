#pragma once

#include "models/pm/flow_table.h"
#include "models/protocol/coap/client.h"

namespace meshdeck::proxy {

/// The proxy's way to one server, and the flow that is measured on it.
struct ServerConnection {
    coap::Peer peer;
    std::shared_ptr<pm::MeasurementPoint> point;
    bool isEndToEnd = false; ///< The point only watches the marks of the one client whose link it is (§4.3.1).
    bool isEstablished = false;
    bool isMarked = false;
    /// A server that does not know the option may still tell the blocks of one body by all their options. So until it
    /// marks a response, it gets the same value again.
    bool holdsMark = false;
    std::uint32_t lastMark = 0;
    Uptime usedAt{};
};

/// Opens links as they are needed, and closes those that nobody holds or has used for a while.
class ServerConnections {
public:
    static constexpr std::size_t maxLinks = 256;

    ServerConnections(coap::Client& client, pm::FlowTable& flowTable, const pm::Config& config)
        : m_client(client), m_flowTable(flowTable), m_config(config)
    {
    }

    /// `server` has no channel yet. A client that marks end to end gets a link of its own, so that the server does not
    /// see its wave mixed with another's. Null if all links are in use.
    std::shared_ptr<ServerConnection> to(const coap::Peer& server, const std::optional<Endpoint>& endToEndClient,
                                         Now now);
    /// The next request gets a new one.
    void retire(const ServerConnection& link);
    void sweep(Now now);

private:
    using Key = std::pair<coap::Peer, std::optional<Endpoint>>;

    coap::Client& m_client;
    pm::FlowTable& m_flowTable;
    const pm::Config& m_config;
    std::map<Key, std::shared_ptr<ServerConnection>> m_connections;
};

} // namespace meshdeck::proxy
