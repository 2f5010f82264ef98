#pragma once

#include "app/net/standby_reader.h"
#include "app/service/transport/coap_endpoint.h"
#include "models/schc/gateway/gateway.h"
#include "models/schc/gateway/message_layer.h"
#include "models/store/compression_tables.h"

namespace meshdeck::service {

/// Joins the SCHC gateway to its socket, to the store, and to the endpoints whose messages it carries. It lives on the
/// worker thread.
class SchcEndpoint final : public Module {
public:
    SchcEndpoint(Runtime& runtime, CsmpEndpoint& csmp, CoapEndpoint& coap, traffic::Ring& ring,
                 cluster::Membership* membership, const std::vector<api::StoredLink>& links);

    /// Empty for off. If it fails, the earlier address stays in use.
    Result<> listen(const Result<std::optional<Endpoint>>& address);
    [[nodiscard]] std::optional<Endpoint> listening() const
    {
        return m_socket ? std::optional(m_socket->local()) : std::nullopt;
    }
    [[nodiscard]] const std::optional<Error>& problem() const { return m_problem; }

    /// A datagram that has arrived here or at a follower.
    void take(const Datagram& datagram, Now now);

    gateway::RuleSetRegistry ruleSets;
    gateway::Gateway gateway;

private:
    Result<> open(const std::optional<Endpoint>& address);
    Result<> transmit(gateway::Origin origin, const Endpoint& device, const coap::Message& message, Now now);
    Result<std::optional<Eui64>> identify(const coap::Message& message);
    void submitChanges(Batch& batch);

    Runtime& m_runtime;
    CsmpEndpoint& m_csmp;
    CoapEndpoint& m_coap;
    cluster::Membership* m_membership; ///< Null on SQLite.
    gateway::MessageLayer m_messageLayer;
    csmp::ValueParser m_parser;
    std::optional<net::UdpSocket> m_socket;
    std::optional<net::StandbyReader> m_reader;
    std::optional<Error> m_problem;
    std::size_t m_groupCount = 0;
};

/// Loads its rule sets and links.
Result<SchcEndpoint*> addSchcEndpoint(Runtime& runtime, CsmpEndpoint& csmp, CoapEndpoint& coap, traffic::Ring& ring,
                                      cluster::Membership* membership);

} // namespace meshdeck::service
