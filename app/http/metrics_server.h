#pragma once

#include "app/http/daemon.h"
#include "app/remote/movable_tcp_server.h"
#include "models/api/client.h"
#include "models/api/router.h"

namespace meshdeck::http {

struct ServiceFigures;

/// Answers `GET /metrics` for Prometheus, over plain HTTP and without a token. It lives on the router's thread.
class MetricsServer final : public remote::MovableTcpServer {
public:
    /// Figures of PANs, incidents and rollouts that take longer are left out, since they need the database.
    static constexpr Duration patience = 3s;

    explicit MetricsServer(api::Router& router);

private:
    void incomingConnection(qintptr descriptor) override;
    void begin(Exchange& exchange);
    /// Scrapes that come meanwhile get the same figures.
    void gather();
    void gatherDetails(const std::shared_ptr<ServiceFigures>& figures);
    void respondToAll(const Response& response);

    api::Client m_client{this};
    std::vector<QPointer<Exchange>> m_scrapes;
    Daemon m_daemon;
};

} // namespace meshdeck::http
