#pragma once

#include "app/remote/movable_tcp_server.h"
#include "models/api/router.h"
#include "models/store/database.h"
#include <QDeadlineTimer>
#include <QPointer>
#include <QSslConfiguration>
#include <deque>

namespace meshdeck::net {
class SocketChannel;
}

namespace meshdeck::remote {

/// Lets clients in over TLS, and hands each to the router once it has shown a token. It lives on the router's thread.
class TlsServer final : public MovableTcpServer {
public:
    static constexpr std::size_t maxClients = 256;
    static constexpr int maxClientsOfToken = 64;
    /// Enough for the EIDs of a whole fleet.
    static constexpr qsizetype maxRequestOfViewer = 16 << 20;
    /// That have not signed in. The oldest makes room.
    static constexpr std::size_t maxStrangers = 64;
    static constexpr Duration signInTime = 10s;
    /// So that strangers cannot fill the log.
    static constexpr Duration refusalLogSpacing = 10s;

    TlsServer(api::Router& router, store::Database& tokens);

    QSslConfiguration identity;
    /// Is told of each attempt, with its address.
    std::function<void(const Result<api::Token>&, const QString&)> onSignIn;

private:
    using Channels = std::deque<QPointer<net::SocketChannel>>;

    void incomingConnection(qintptr descriptor) override;
    void takeFromStranger(net::SocketChannel& channel, const QHostAddress& address, const QByteArray& bytes);
    void logRefusal(const QHostAddress& address, const Error& why);
    Result<api::Token> signIn(net::SocketChannel& channel, const std::string& secret);

    api::Router& m_router;
    store::Database& m_tokens;
    Channels m_strangers;
    Channels m_clients;
    std::uint64_t m_refusals = 0;
    QDeadlineTimer m_logPause;
};

} // namespace meshdeck::remote
