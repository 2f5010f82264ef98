#pragma once

#include "app/remote/movable_tcp_server.h"
#include "models/api/client.h"
#include "models/api/router.h"

class QTcpSocket;

namespace meshdeck::remote {

/// Answers `GET /metrics` in Prometheus's text format. It lives on the router's thread.
class MetricsServer final : public MovableTcpServer {
public:
    static constexpr qsizetype maxConnections = 16;

    explicit MetricsServer(api::Router& router);

private:
    void incomingConnection(qintptr descriptor) override;
    void answer(QTcpSocket* socket, const QByteArray& requestLine);

    api::Client m_client{this};
};

} // namespace meshdeck::remote
