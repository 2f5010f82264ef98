#pragma once

#include "app/coap/channels.h"
#include "app/coap/listener.h"
#include "app/service/context.h"
#include "models/pm/prober.h"
#include "models/proxy/proxy.h"
#include "models/store/path_tables.h"

#include <QThreadPool>

namespace meshdeck::service {

/// Joins the engines of standard CoAP to their sockets and to the store. It lives on the worker thread.
class CoapEndpoint {
public:
    using Addresses = transport::Listener::Addresses;

    CoapEndpoint(Context& context, const store::PathMemory& memory);
    Q_DISABLE_COPY_MOVE(CoapEndpoint)

    /// Names are looked up, so this is not for the worker thread once that runs.
    static Result<Addresses> resolve(const QString& plain, const QString& secure);
    /// If it fails, the earlier addresses stay in use.
    Result<> listen(const Result<Addresses>& wanted);
    [[nodiscard]] Addresses listening() const { return m_listener ? m_listener->bound() : Addresses(); }
    [[nodiscard]] const std::optional<Error>& problem() const { return m_problem; }

    Result<> saveCredential(const api::Credential& credential);
    void removeCredential(const std::string& name);
    /// The name of one that belongs to probes, and goes with the last of them, begins with this.
    static constexpr char unnamed = '#';
    void dropUnnamedCredentials();

private:
    Context& m_context;
    const fleet::CoapSettings& m_settings;
    coap::Outbox m_outbox;

public:
    keyring::Keyring keyring;
    coap::Client client;
    pm::Board board;
    pm::Prober prober;

private:
    std::optional<coap::Message> answer(const coap::Parcel& request);
    void track(const coap::Peer& peer, pm::Responder::Layer layer, const std::shared_ptr<pm::Gauge>& gauge);
    Deadline step(Now now, Batch& batch);
    /// False if there was nothing to send.
    bool flush();
    void submitChanges(Now now, Batch& batch);

    pm::Responder m_responder;
    proxy::Proxy m_proxy;
    transport::Channels m_channels;
    std::unique_ptr<transport::Listener> m_listener;
    std::optional<Error> m_problem;
    Uptime m_nextPruning{};
    QThreadPool m_lookups;
};

} // namespace meshdeck::service
