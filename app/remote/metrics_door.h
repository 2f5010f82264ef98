#pragma once

#include "app/remote/tcp_door.h"
#include "models/api/client.h"
#include "models/api/router.h"

class QTcpSocket;

namespace meshdeck::remote {

/// Answers `GET /metrics` in Prometheus's text format. It lives on the router's thread.
class MetricsDoor final : public TcpDoor {
public:
    static constexpr qsizetype maxConnections = 16;

    explicit MetricsDoor(api::Router& router);

private:
    void incomingConnection(qintptr descriptor) override;
    void answer(QTcpSocket* socket, const QByteArray& requestLine);

    api::Client m_client{this};
};

} // namespace meshdeck::remote
