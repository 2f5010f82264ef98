#include "app/remote/metrics_server.h"

#include "models/api/devices.pb.h"
#include "models/api/service.pb.h"
#include "models/base/text.h"
#include "models/base/time.h"
#include <QTcpSocket>

namespace meshdeck::remote {
namespace {

std::string metric(const std::string& name, const char* type,
                   const std::vector<std::pair<std::string, std::uint64_t>>& values)
{
    std::string text = "# TYPE meshdeck_" + name + ' ' + type + '\n';
    for (const auto& [labels, value] : values)
        text.append("meshdeck_").append(name).append(labels).append(" ").append(std::to_string(value)).append("\n");
    return text;
}

/// Of several services, only the leader gives the fleet's figures, so that a sum counts them once.
std::string metricsOf(const api::GetStatus::Reply& status, const Result<api::GetCensus::Reply>& census)
{
    const bool leads = status.member() == status.leader();
    std::string text =
        metric("problem", "gauge", {{"", status.has_problem()}}) + metric("leader", "gauge", {{"", leads}});
    if (!leads || !census)
        return text;

    text += metric("running_seconds", "gauge", {{"", status.running_ms() / 1000}}) +
            metric("waiting_devices", "gauge", {{"", status.waiting()}});
    std::vector<std::pair<std::string, std::uint64_t>> states;
    states.reserve(static_cast<std::size_t>(census->by_state_size()));
    for (int state = 0; state < census->by_state_size(); ++state)
        states.emplace_back("{state=\"" + toText(api::Device::State_Name(state)).toLower().toStdString() + "\"}",
                            census->by_state(state));
    text += metric("devices", "gauge", states);
    const api::GetStatus::Counters& counters = status.counters();
    for (int index = 0; index < api::GetStatus::Counters::descriptor()->field_count(); ++index) {
        const google::protobuf::FieldDescriptor* field = api::GetStatus::Counters::descriptor()->field(index);
        text += metric(field->name() + "_total", "counter",
                       {{"", api::GetStatus::Counters::GetReflection()->GetUInt64(counters, field)}});
    }
    return text;
}

void respondOverHttp(QTcpSocket& socket, const std::string& status, const std::string& body)
{
    socket.write(QByteArray::fromStdString(
        "HTTP/1.1 " + status + "\r\nContent-Type: text/plain; version=0.0.4; charset=utf-8\r\nContent-Length: " +
        std::to_string(body.size()) + "\r\nConnection: close\r\n\r\n" + body));
    socket.disconnectFromHost();
}

} // namespace

MetricsServer::MetricsServer(api::Router& router) : MovableTcpServer(&router)
{
    auto [near, far] = api::makeChannelPair();
    far->role = api::Token::VIEWER;
    router.serve(far.release());
    m_client.attach(std::move(near));
}

void MetricsServer::incomingConnection(qintptr descriptor)
{
    constexpr qint64 maxRequestSize = 8192;
    if (const auto open = findChildren<QTcpSocket*>(); open.size() >= maxConnections)
        delete open.front();
    auto* socket = new QTcpSocket(this);
    socket->setSocketDescriptor(descriptor);
    socket->setReadBufferSize(maxRequestSize);
    QTimer::singleShot(10s, socket, &QObject::deleteLater);
    connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
    connect(socket, &QTcpSocket::readyRead, this, [this, socket] {
        const QByteArray request = socket->peek(maxRequestSize);
        if (request.contains("\r\n\r\n") || request.contains("\n\n") || request.size() == maxRequestSize) {
            socket->disconnect(this);
            answer(socket, socket->readLine());
        }
    });
}

void MetricsServer::answer(QTcpSocket* socket, const QByteArray& requestLine)
{
    if (!requestLine.startsWith("GET /metrics ") && !requestLine.startsWith("GET /metrics?")) {
        respondOverHttp(*socket, "404 Not Found", "There is only GET /metrics.\n");
        return;
    }
    m_client.call(api::GetStatus(), socket, [this, socket](const Result<api::GetStatus::Reply>& status) {
        m_client.call(api::GetCensus(), socket, [socket, status](const Result<api::GetCensus::Reply>& census) {
            respondOverHttp(*socket, status ? "200 OK" : "503 Service Unavailable",
                            status ? metricsOf(*status, census) : "");
        });
    });
}

} // namespace meshdeck::remote
