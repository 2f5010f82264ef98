#include "app/service/runtime/api_thread.h"

#include "app/http/api_server.h"
#include "app/http/metrics_server.h"
#include "app/net/addresses.h"
#include "app/net/socket_channel.h"
#include "app/remote/certificate.h"
#include "app/remote/tls_server.h"
#include "app/service/runtime/control_socket.h"
#include "models/base/text.h"
#include <future>

namespace meshdeck::service {

namespace {

void noteSignIn(AccessLog& log, const Result<api::Token>& token, const QString& address)
{
    const std::string subject = api::SignIn().GetTypeName();
    if (token)
        log.note(AccessLog::Kind::SignIn, Text::phrase("Signed in from %1.").arg(address), toText(token->name()),
                 subject);
    else
        log.note(AccessLog::Kind::Refusal,
                 Text::phrase("A sign-in from %1 was refused. %2").arg(address, token.error().message), {}, subject);
}

} // namespace

ApiThread::ApiThread(const DataDirectory& directory, store::Database tokens)
    : m_directory(directory), m_tokens(std::move(tokens))
{
    m_tokens.limitSilence(2s);
    m_thread.setObjectName("api");
}

void ApiThread::start()
{
    router.moveToThread(&m_thread);
    QObject::connect(&m_thread, &QThread::finished, &router, &QObject::deleteLater);
    m_thread.start();
}

void ApiThread::stop()
{
    if (m_thread.isRunning())
        router.post([this] { quitWhenFinished(QDeadlineTimer(3s)); });
    m_thread.wait();
}

void ApiThread::quitWhenFinished(QDeadlineTimer patience)
{
    if (!m_isFinished || m_isFinished() || patience.hasExpired())
        m_thread.quit();
    else
        QTimer::singleShot(10ms, &router, [this, patience] { quitWhenFinished(patience); });
}

std::unique_ptr<api::Channel> ApiThread::connect(LocalClient client)
{
    auto [near, far] = api::makeChannelPair();
    far->user = client == LocalClient::Demo ? "demo" : net::userOf();
    far->isAudited = client != LocalClient::Demo;
    far->moveToThread(&m_thread);
    router.post([this, channel = far.release()] { router.serve(channel); });
    return std::move(near);
}

Result<> ApiThread::runAndWait(const std::function<Result<>()>& task)
{
    const auto work = std::make_shared<std::packaged_task<Result<>()>>(task);
    auto result = work->get_future();
    router.post([work] { (*work)(); });
    return result.get();
}

Result<> ApiThread::openControlSocket()
{
    return runAndWait([this] { return service::openControlSocket(router, m_directory.controlSocket()); });
}

Result<> ApiThread::openNetworkServers(const ServerAddresses& wanted)
{
    return runAndWait([&] {
        Result<> opened = moveNetworkServers(wanted);
        if (!opened)
            m_problem = opened.error();
        return opened;
    });
}

ServerAddresses ApiThread::boundServers()
{
    const auto addressOf = [](const remote::MovableTcpServer* server) {
        return server ? server->bound().value_or(QString()) : QString();
    };
    ServerAddresses bound;
    std::ignore = runAndWait([&]() -> Result<> {
        bound.remote = addressOf(m_remote);
        bound.metrics = addressOf(m_metrics);
        bound.http = addressOf(m_http);
        return {};
    });
    return bound;
}

Result<> ApiThread::makeNetworkServers(const ServerAddresses& wanted)
{
    if (!m_remote && !wanted.remote.isEmpty()) {
        const auto identity =
            remote::loadOrMakeIdentity(m_directory.remoteCertificateFile(), m_directory.remoteKeyFile());
        if (!identity)
            return failIn("remote", identity);
        m_remote = new remote::TlsServer(router, m_tokens);
        m_remote->identity = *identity;
        m_remote->onSignIn = std::bind_front(noteSignIn, std::ref(accessLog));
    }
    if (!m_http && !wanted.http.isEmpty()) {
        const auto identity =
            remote::loadOrMakeIdentity(m_directory.remoteCertificateFile(), m_directory.remoteKeyFile());
        if (!identity)
            return failIn("http", identity);
        m_http = new http::ApiServer(router, m_tokens, *identity);
        m_http->onSignIn = std::bind_front(noteSignIn, std::ref(accessLog));
    }
    if (!m_metrics && !wanted.metrics.isEmpty())
        m_metrics = new http::MetricsServer(router);
    return {};
}

Result<> ApiThread::moveNetworkServers(const ServerAddresses& wanted)
{
    if (Result<> made = makeNetworkServers(wanted); !made)
        return made;
    struct Server {
        const char* setting;
        remote::MovableTcpServer* listener; ///< Null if it has never been wanted.
        QString ServerAddresses::* address;
    };
    const std::array servers{Server{"metrics", m_metrics, &ServerAddresses::metrics},
                             Server{"http", m_http, &ServerAddresses::http},
                             Server{"remote", m_remote, &ServerAddresses::remote}};
    for (const Server& server : servers) {
        const Result<> moved = server.listener ? server.listener->moveTo(wanted.*server.address) : Result<>();
        if (moved)
            continue;
        for (const Server& other : servers) {
            if (other.listener)
                std::ignore = other.listener->moveTo(m_wanted.*other.address);
        }
        return failIn(server.setting, moved);
    }
    m_wanted = wanted;
    m_problem.reset();
    return {};
}

void ApiThread::describe(api::GetStatus::Reply& status, const std::optional<Endpoint>& listening) const
{
    status.set_version(MESHDECK_VERSION);
    status.set_data_directory(m_directory.path().toStdString());
    status.set_database(m_tokens.path().toStdString());
    status.set_demo(m_directory.isDemo());
    if (m_problem && !status.has_problem())
        status.set_problem(m_problem->message.toStdString());
    if (const auto bound = m_remote ? m_remote->bound() : std::nullopt) {
        status.set_remote(bound->toStdString());
        status.set_pin(remote::pinOf(m_remote->identity.localCertificate()).toStdString());
    }
    if (const auto bound = m_http ? m_http->bound() : std::nullopt)
        status.set_http(bound->toStdString());
    if (const auto bound = m_metrics ? m_metrics->bound() : std::nullopt)
        status.set_metrics(bound->toStdString());
    if (!listening)
        return;
    status.set_listening(listening->toString().toStdString());
    for (const IpAddress& address : net::reachableAt(listening->address))
        status.add_urls("coap://" + Endpoint{address, listening->port}.toString().toStdString());
}

} // namespace meshdeck::service
