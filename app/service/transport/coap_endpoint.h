#pragma once

#include "app/coap/channels.h"
#include "app/coap/listener.h"
#include "app/coap/multicast.h"
#include "app/service/transport/csmp_endpoint.h"
#include "models/exchange/resource_router.h"
#include "models/pm/prober.h"
#include "models/proxy/proxy.h"
#include "models/store/path_tables.h"

#include <QThreadPool>

namespace meshdeck::service {

/// Joins the engines of standard CoAP to their sockets and to the store. It lives on the worker thread.
class CoapEndpoint final : public Module {
public:
    using Addresses = transport::Listener::Addresses;

    CoapEndpoint(Runtime& runtime, CsmpEndpoint& csmp, traffic::Ring& ring, events::EventLog& log,
                 const store::StoredPaths& memory);

    /// Names are looked up, so this is not for the worker thread once that runs.
    static Result<Addresses> resolve(const QString& plain, const QString& secure);
    /// If it fails, the earlier addresses stay in use.
    Result<> listen(const Result<Addresses>& wanted);
    [[nodiscard]] Addresses listening() const { return m_listener ? m_listener->bound() : Addresses(); }
    [[nodiscard]] const std::optional<Error>& problem() const { return m_problem; }

    Result<> saveCredential(const api::Credential& credential);
    void removeCredential(const std::string& name);
    /// The name of one that belongs to probes or observations, and goes with the last of them, begins with this.
    static constexpr char unnamed = '#';
    /// Stores such credentials, and gives their names.
    Result<> adopt(const google::protobuf::RepeatedPtrField<api::Credential>& credentials, std::string& dtls,
                   std::string& oscore);
    void dropUnnamedCredentials();
    /// Such as "Probe 3"; empty if nothing uses it.
    [[nodiscard]] QString userOf(const std::string& credential) const;

    struct DeviceResource {
        std::string eid;
        std::string name;
        std::string uri;
    };
    [[nodiscard]] Result<DeviceResource> resourceAt(const std::string& eid, const std::string& path,
                                                    bool isSecure) const;

    /// A later module's engines, which run in this endpoint's rounds.
    struct HostedEngine {
        std::function<Deadline(Now)> advance;
        /// What of the engine uses this credential; empty for nothing.
        std::function<QString(const std::string&)> userOf = [](const std::string&) { return QString(); };
    };
    void addEngine(HostedEngine engine) { m_engines.push_back(std::move(engine)); }

    // The SCHC endpoint and the relay set these.
    std::function<void(const coap::AddressedMessage&)> sendThroughTunnel;
    std::function<void(std::uint32_t channel)> closeInTunnel;
    std::function<void(const coap::AddressedMessage&)> sendThroughFollower;

    /// These two are for transports.
    std::optional<coap::Message> answer(const coap::AddressedMessage& request);
    void lose(const coap::Peer& peer, const std::optional<Bytes>& token);

private:
    Runtime& m_runtime;
    CsmpEndpoint& m_csmp;
    traffic::Ring& m_ring;
    pm::Config m_pmConfig;
    observe::Config m_observeConfig;
    proxy::Config m_proxyConfig;
    coap::Outbox m_outbox;
    pm::Responder m_responder;
    transport::Multicast m_multicast;
    observe::MulticastDemux m_demux{m_multicast};

public:
    keyring::Keyring keyring;
    coap::Client client;
    pm::FlowTable flowTable;
    pm::Prober prober;
    observe::ObservationLog observationLog;
    const observe::ObserveContext observing{m_observeConfig, client,      m_outbox, m_responder,
                                            keyring,         m_multicast, m_demux,  observationLog};
    exchange::ResourceRouter resources;

private:
    void track(const coap::Peer& peer, pm::Responder::Layer layer, const std::shared_ptr<pm::MeasurementPoint>& point);
    Deadline takeTurn(const coap::Client::Call& call, Now now);
    Deadline step(Now now, Batch& batch);
    void send(const coap::AddressedMessage& addressed);
    /// False if there was nothing to send.
    bool flush();
    void submitChanges(Now now, Batch& batch);
    void submitObservations(Batch& batch);

    proxy::Proxy m_proxy;
    transport::Channels m_channels;
    std::unique_ptr<transport::Listener> m_listener;
    std::optional<Error> m_problem;
    Uptime m_nextPruning{};
    QThreadPool m_lookups;
    coap::OptionNumber m_criticalOption{}; ///< That the listener was opened with.
    std::vector<HostedEngine> m_engines;
};

/// Loads its credentials, flows and observations.
Result<CoapEndpoint*> addCoapEndpoint(Runtime& runtime, CsmpEndpoint& csmp, traffic::Ring& ring, events::EventLog& log);

} // namespace meshdeck::service
