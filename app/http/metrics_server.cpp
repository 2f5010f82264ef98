#include "app/http/metrics_server.h"

#include "models/http/prometheus.h"

namespace meshdeck::http {
namespace {

Response plainText(int status, std::string text)
{
    return {status, std::move(text), "text/plain; version=0.0.4; charset=utf-8", {{"Connection", "close"}}};
}

} // namespace

MetricsServer::MetricsServer(api::Router& router)
    : MovableTcpServer(&router), m_daemon(std::bind_front(&MetricsServer::begin, this), {}, this)
{
    auto [near, far] = api::makeChannelPair();
    far->role = api::Token::VIEWER;
    router.serve(far.release());
    m_client.attach(std::move(near));
}

void MetricsServer::incomingConnection(qintptr descriptor)
{
    m_daemon.adopt(static_cast<int>(descriptor));
}

void MetricsServer::begin(Exchange& exchange)
{
    const bool hasBody =
        exchange.headers.contains("transfer-encoding") || exchange.headers.value("content-length", "0") != "0";
    if (exchange.method != "GET" || hasBody ||
        (exchange.target != "/metrics" && !exchange.target.starts_with("/metrics?"))) {
        exchange.respond(plainText(404, "There is only GET /metrics.\n"));
        return;
    }
    exchange.readBody([this, &exchange](const std::string&) {
        m_scrapes.emplace_back(&exchange);
        if (m_scrapes.size() == 1)
            gather();
    });
}

void MetricsServer::gather()
{
    m_client.call(api::GetStatus(), this, [this](const Result<api::GetStatus::Reply>& status) {
        if (!status) {
            respondToAll(plainText(503, {}));
            return;
        }
        const auto figures = std::make_shared<ServiceFigures>(ServiceFigures{*status});
        m_client.call(api::GetCensus(), this, [this, figures](const Result<api::GetCensus::Reply>& census) {
            if (census)
                figures->census = *census;
            if (census && figures->leads())
                gatherDetails(figures);
            else
                respondToAll(plainText(200, metricsOf(*figures)));
        });
    });
}

void MetricsServer::gatherDetails(const std::shared_ptr<ServiceFigures>& figures)
{
    const auto awaited = std::make_shared<int>(0);
    const auto ask = [&](const auto& request, auto& place) {
        ++*awaited;
        const auto take = [this, figures, awaited, &place](const auto& reply) {
            if (reply)
                place = *reply;
            --*awaited;
            if (*awaited == 0)
                respondToAll(plainText(200, metricsOf(*figures)));
        };
        m_client.call(request, this, take, patience);
    };
    ask(api::ListPans(), figures->pans);
    if (figures->status.has_problem()) // The database may be away, and would hold up other queries.
        return;
    api::ListRollouts rollouts;
    rollouts.set_ended(1);
    ask(api::ListIncidents(), figures->incidents);
    ask(rollouts, figures->rollouts);
}

void MetricsServer::respondToAll(const Response& response)
{
    for (const QPointer<Exchange>& scrape : std::exchange(m_scrapes, {})) {
        if (scrape)
            scrape->respond(response);
    }
}

} // namespace meshdeck::http
