#include "app/http/api_server.h"

#include "app/http/event_follower.h"
#include "app/http/service_call.h"
#include "app/net/log.h"
#include "models/base/text.h"
#include "models/http/translation.h"
#include "models/store/token_tables.h"

#include <QJsonDocument>
#include <QSslKey>
#include <unistd.h>

namespace meshdeck::http {
namespace {

Daemon::Identity pemOf(const QSslConfiguration& identity)
{
    Daemon::Identity pem{.key = identity.privateKey().toPem()};
    for (const QSslCertificate& certificate : identity.localCertificateChain())
        pem.certificates += certificate.toPem();
    return pem;
}

std::string secretIn(const Exchange& exchange)
{
    const QList<QByteArray> words = exchange.headers.value("authorization").simplified().split(' ');
    return words.size() == 2 && words.front().toLower() == "bearer" ? words.back().toStdString() : std::string();
}

std::size_t bodyLimitOf(const Target& target, api::Token::Role role)
{
    if (role == api::Token::VIEWER)
        return maxJsonBodyOfViewer;
    return target.route && target.route->takesFile() ? maxFileBody : maxJsonBody;
}

/// A client that comes back says in a header how far it has read.
Target withLastEventId(Target target, const Exchange& exchange)
{
    const std::string last = exchange.header("last-event-id");
    if (last.empty() || !target.route->isFor<api::ReadStream>())
        return target;
    std::erase_if(target.query,
                  [](const auto& parameter) { return parameter.first == "after" || parameter.first == "from_now"; });
    target.query.emplace_back("after", toText(last));
    return target;
}

} // namespace

ApiServer::ApiServer(api::Router& router, store::Database& tokens, const QSslConfiguration& identity)
    : MovableTcpServer(&router), m_router(router), m_tokens(tokens),
      m_plain(std::make_unique<Daemon>(std::bind_front(&ApiServer::begin, this), Daemon::Identity(), this)),
      m_secure(std::make_unique<Daemon>(std::bind_front(&ApiServer::begin, this), pemOf(identity), this))
{
    m_translators.setObjectName("http");
    if (!m_secure->isRunning())
        qCWarning(net::accessLog).noquote()
            << Text::tr("The HTTP API cannot use the certificate, and only works on loopback.");
}

ApiServer::~ApiServer()
{
    m_translators.waitForDone();
    m_secure.reset();
    m_plain.reset();
}

void ApiServer::incomingConnection(qintptr descriptor)
{
    Daemon& daemon = serverAddress().isLoopback() ? *m_plain : *m_secure;
    if (daemon.isRunning())
        daemon.adopt(static_cast<int>(descriptor));
    else
        ::close(static_cast<int>(descriptor));
}

Result<api::Token> ApiServer::authenticate(const Exchange& exchange)
{
    const std::string secret = secretIn(exchange);
    if (secret.empty())
        return fail(ErrorCode::Denied, Text::tr("Give a token in the header “Authorization: Bearer TOKEN”."));
    Result<api::Token> token = store::requireToken(m_tokens, secret);
    if (m_signInsExpire.hasExpired()) {
        m_signedIn.clear();
        m_signInsExpire.setRemainingTime(signInSpacing);
    }
    const QString who = token ? exchange.peer + ' ' + toText(token->name()) : QString();
    if (!token || !m_signedIn.contains(who))
        onSignIn(token, exchange.peer);
    m_signedIn << who;
    return token;
}

Result<> ApiServer::vouchFor(const std::string& secret)
{
    if (const auto still = store::requireToken(m_tokens, secret); !still && still.error().code == ErrorCode::Denied)
        return fail(still);
    return isListening() ? Result<>() : fail(ErrorCode::Unavailable, Text::tr("The HTTP API has been turned off."));
}

std::optional<Response> ApiServer::admit(Exchange& exchange, const api::Token& token, const Target& target)
{
    // The library could not refuse a body in chunks before its end.
    if (exchange.headers.contains("transfer-encoding"))
        return refusal(411, "invalid", Text::tr("Send the body whole, with a Content-Length."));
    bool isNumber = false;
    const std::size_t size = exchange.headers.value("content-length", "0").toULongLong(&isNumber);
    if (!isNumber)
        return refusal(400, "invalid", Text::tr("Send the body whole, with a Content-Length."));
    if (const std::size_t limit = bodyLimitOf(target, token.role()); size > limit)
        return refusal(413, "limit", Text::tr("The request is larger than %1 MiB.").arg(limit >> 20));
    Load& load = m_loads[token.name()];
    if (load.requests >= maxRequestsOfToken || load.bodyBytes + size > maxBodyBytesOfToken)
        return refusal(429, "limit", Text::tr("This token has too many requests under way."));
    ++load.requests;
    load.bodyBytes += size;
    connect(&exchange, &QObject::destroyed, this, [&load, size] {
        --load.requests;
        load.bodyBytes -= size;
    });
    return std::nullopt;
}

void ApiServer::begin(Exchange& exchange)
{
    const Result<api::Token> token = authenticate(exchange);
    if (!token) {
        const Error& why = token.error();
        exchange.respond(why.code == ErrorCode::Denied ? refusal(401, "unauthorized", why.message) : responseOf(why));
        return;
    }
    const auto target = findTarget(exchange.method, exchange.target);
    if (const std::optional<Response> refused = target ? admit(exchange, *token, *target) : target.error()) {
        exchange.respond(*refused);
        return;
    }
    exchange.readBody([this, &exchange, token = *token, target = *target](std::string body) {
        auto* call =
            new ServiceCall(exchange, m_router, token, std::bind_front(&ApiServer::vouchFor, this, secretIn(exchange)));
        withDeclarations(*call, [this, call, target, kept = std::make_shared<std::string>(std::move(body))] {
            answer(*call, target, std::move(*kept));
        });
    });
}

/// A follower has none of its own, and its leader can be replaced by a newer one.
void ApiServer::withDeclarations(ServiceCall& call, const std::function<void()>& then)
{
    if (!m_declarationsExpire.hasExpired()) {
        then();
        return;
    }
    call.ask(api::ListRequests(), 1min, [this, &call, then](const Result<std::string>& serialized) {
        if (!serialized && m_declarations.empty()) {
            call.exchange().respond(responseOf(serialized.error()));
            return;
        }
        api::ListRequests::Reply reply;
        reply.ParseFromString(serialized.value_or(std::string()));
        for (const api::ListRequests::Request& request : reply.requests())
            m_declarations[request.method()] = request;
        m_declarationsExpire.setRemainingTime(10min);
        then();
    });
}

template <typename Work, typename Use>
void ApiServer::translate(ServiceCall& call, Work work, Use use)
{
    m_translators.start([this, alive = QPointer(&call), work = std::move(work), use = std::move(use)] {
        const auto finish = [alive, use, result = std::make_shared<decltype(work())>(work())] {
            if (alive)
                use(std::move(*result));
        };
        QMetaObject::invokeMethod(this, finish, Qt::QueuedConnection);
    });
}

void ApiServer::answer(ServiceCall& call, const Target& target, std::string body)
{
    if (!target.route) {
        translate(
            call,
            [declarations = m_declarations] {
                return QJsonDocument(openApiOf(declarations)).toJson(QJsonDocument::Compact).toStdString();
            },
            [&call](std::string document) {
                call.hold(document.size());
                call.exchange().respond({.body = std::move(document)});
            });
        return;
    }
    const Route& route = *target.route;
    // Whatever is in it, the router is to deny the request, and to record that.
    if (const auto declared = m_declarations.find(route.request->GetTypeName());
        declared != m_declarations.end() && call.role < declared->second.role()) {
        pass(call, route, std::shared_ptr<const google::protobuf::Message>(route.request->New()));
        return;
    }
    translate(
        call,
        [asked = withLastEventId(target, call.exchange()), body = std::move(body)] { return requestOf(asked, body); },
        [this, &call, &route](const Result<std::shared_ptr<google::protobuf::Message>>& request) {
            if (request)
                pass(call, route, *request);
            else
                call.exchange().respond(responseOf(request.error()));
        });
}

void ApiServer::pass(ServiceCall& call, const Route& route,
                     const std::shared_ptr<const google::protobuf::Message>& request)
{
    const auto* stream = google::protobuf::DynamicCastToGenerated<api::ReadStream>(request.get());
    if (stream && call.exchange().headers.value("accept").toLower().contains("text/event-stream")) {
        new EventFollower(call, route, *stream);
        return;
    }
    const auto respond = [this, &call, &route, request](Result<std::string> serialized) {
        call.hold(serialized ? serialized->size() : 0);
        translate(
            call,
            [&route, request, serialized = std::move(serialized)] { return responseOf(route, *request, serialized); },
            [&call](Response response) { call.exchange().respond(std::move(response)); });
    };
    call.ask(*request, route.timeout, respond, call.exchange().header("idempotency-key"));
}

} // namespace meshdeck::http
