#pragma once

#include "app/http/daemon.h"
#include "app/remote/movable_tcp_server.h"
#include "models/api/router.h"
#include "models/http/openapi.h"
#include "models/http/target.h"
#include "models/store/database.h"

#include <QSslConfiguration>
#include <QThreadPool>

namespace meshdeck::http {

class ServiceCall;

/// The HTTP API: checks a request's token, and hands it to the router as the request that its route stands for. It
/// uses TLS unless it listens on loopback. It lives on the router's thread.
class ApiServer final : public remote::MovableTcpServer {
public:
    /// Requests that are under way, event streams included.
    static constexpr int maxRequestsOfToken = 64;
    /// Of the bodies of those requests together.
    static constexpr std::size_t maxBodyBytesOfToken = 64 << 20;
    /// A token's sign-in from one address is told once in this time.
    static constexpr Duration signInSpacing = 10min;

    ApiServer(api::Router& router, store::Database& tokens, const QSslConfiguration& identity);
    ~ApiServer() override;
    Q_DISABLE_COPY_MOVE(ApiServer)

    /// Is told of sign-ins and refused tokens, with their addresses.
    std::function<void(const Result<api::Token>&, const QString&)> onSignIn;

private:
    struct Load {
        int requests = 0;
        std::size_t bodyBytes = 0;
    };

    void incomingConnection(qintptr descriptor) override;
    void begin(Exchange& exchange);
    [[nodiscard]] Result<api::Token> authenticate(const Exchange& exchange);
    [[nodiscard]] Result<> vouchFor(const std::string& secret);
    /// Counts the request against its token's limits, or gives its refusal.
    [[nodiscard]] std::optional<Response> admit(Exchange& exchange, const api::Token& token, const Target& target);
    void withDeclarations(ServiceCall& call, const std::function<void()>& then);
    void answer(ServiceCall& call, const Target& target, std::string body);
    void pass(ServiceCall& call, const Route& route, const std::shared_ptr<const google::protobuf::Message>& request);

    /// Runs `work` on the pool, since JSON can be large, and then `use` here, unless the call has ended.
    template <typename Work, typename Use>
    void translate(ServiceCall& call, Work work, Use use);

    api::Router& m_router;
    store::Database& m_tokens;
    Declarations m_declarations;
    QDeadlineTimer m_declarationsExpire;
    std::map<std::string, Load> m_loads; ///< By token.
    QSet<QString> m_signedIn;
    QDeadlineTimer m_signInsExpire;
    std::unique_ptr<Daemon> m_plain;
    std::unique_ptr<Daemon> m_secure;
    QThreadPool m_translators;
};

} // namespace meshdeck::http
