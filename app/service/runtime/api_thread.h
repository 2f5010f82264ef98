#pragma once

#include "app/service/files/data_directory.h"
#include "app/service/runtime/access_log.h"
#include "app/service/runtime/options.h"
#include "app/service/runtime/server_settings.h"
#include "models/api/router.h"
#include "models/api/service.pb.h"
#include "models/base/endpoint.h"
#include "models/store/database.h"
#include <QThread>

namespace meshdeck::http {
class ApiServer;
class MetricsServer;
} // namespace meshdeck::http

namespace meshdeck::remote {
class TlsServer;
} // namespace meshdeck::remote

namespace meshdeck::service {

/// The thread on which requests come in and replies go out, with its router and the servers through which clients come.
class ApiThread {
public:
    ApiThread(const DataDirectory& directory, store::Database tokens);
    ~ApiThread() { stop(); }
    Q_DISABLE_COPY_MOVE(ApiThread)

    /// Before the start. `stop` waits up to three seconds for this to be true, and asks on the thread.
    void finishBeforeStop(std::function<bool()> isFinished) { m_isFinished = std::move(isFinished); }
    /// Once the router has its handlers.
    void start();
    /// Runs what has been posted, and closes every connection.
    void stop();
    /// A connection for a client on the calling thread.
    std::unique_ptr<api::Channel> connect(LocalClient client = LocalClient::Operator);
    /// These three wait for the thread.
    Result<> openControlSocket();
    Result<> openNetworkServers(const ServerAddresses& wanted);
    /// With the ports that they have got. The address of one that is off is empty.
    [[nodiscard]] ServerAddresses boundServers();

    // On the thread.
    /// If it fails, the earlier addresses stay in use.
    Result<> moveNetworkServers(const ServerAddresses& wanted);
    /// As they were asked for.
    [[nodiscard]] const ServerAddresses& networkServers() const { return m_wanted; }
    /// Fills in what this process knows without its worker.
    void describe(api::GetStatus::Reply& status, const std::optional<Endpoint>& listening) const;

    AccessLog accessLog;
    api::Router& router = *new api::Router; ///< Deleted on its own thread, as that ends.

private:
    void quitWhenFinished(QDeadlineTimer patience);
    Result<> runAndWait(const std::function<Result<>()>& task);
    /// Those that are wanted for the first time.
    Result<> makeNetworkServers(const ServerAddresses& wanted);

    const DataDirectory& m_directory;
    store::Database m_tokens;
    QThread m_thread;
    std::function<bool()> m_isFinished;
    remote::TlsServer* m_remote = nullptr;
    http::ApiServer* m_http = nullptr;
    http::MetricsServer* m_metrics = nullptr;
    ServerAddresses m_wanted;
    std::optional<Error> m_problem;
};

} // namespace meshdeck::service
