#include "app/remote/tls_server.h"

#include "app/net/log.h"
#include "app/net/socket_channel.h"
#include "models/api/frame.pb.h"
#include "models/api/frames.h"
#include "models/base/text.h"
#include "models/store/token_tables.h"
#include <QSslSocket>

namespace meshdeck::remote {

TlsServer::TlsServer(api::Router& router, store::Database& tokens)
    : MovableTcpServer(&router), m_router(router), m_tokens(tokens)
{
    // Each request is checked as it comes. This is for clients that only listen.
    auto* review = new QTimer(this);
    connect(review, &QTimer::timeout, this, [this] {
        std::erase(m_clients, nullptr);
        for (net::SocketChannel* client : m_clients) {
            if (!client->vouch())
                client->hangUp();
        }
    });
    review->start(1s);
}

void TlsServer::incomingConnection(qintptr descriptor)
{
    auto* socket = new QSslSocket;
    socket->setSocketDescriptor(descriptor);
    socket->setSocketOption(QAbstractSocket::KeepAliveOption, 1);
    socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
    socket->setSslConfiguration(identity);
    auto* channel = new net::SocketChannel(socket);
    channel->setParent(this);
    channel->maxIncoming = 1024;
    channel->limitReadBuffer();

    // These three end when the channel is handed over.
    connect(channel, &api::Channel::received, this,
            [this, channel, address = socket->peerAddress()](const QByteArray& bytes) {
                takeFromStranger(*channel, address, bytes);
            });
    connect(channel, &api::Channel::closed, this, [channel] { channel->deleteLater(); });
    QTimer::singleShot(signInTime, channel, [this, channel] {
        if (channel->parent() == this)
            channel->deleteLater();
    });

    std::erase(m_strangers, nullptr);
    if (m_strangers.size() >= maxStrangers) {
        m_strangers.front()->deleteLater();
        m_strangers.pop_front();
    }
    m_strangers.emplace_back(channel);
    socket->startServerEncryption();
}

void TlsServer::takeFromStranger(net::SocketChannel& channel, const QHostAddress& address, const QByteArray& bytes)
{
    api::Frame request;
    api::SignIn signing;
    if (!request.ParseFromArray(bytes.constData(), static_cast<int>(bytes.size()))) {
        channel.hangUp();
        return;
    }
    const bool isSignIn = request.method() == signing.GetTypeName() && signing.ParseFromString(request.body());
    const auto token =
        isSignIn ? signIn(channel, signing.secret()) : fail(ErrorCode::Denied, Text::tr("Sign in with a token first."));
    onSignIn(token, address.toString());

    api::Frame reply;
    reply.set_id(request.id());
    if (token) {
        api::SignIn::Reply body;
        *body.mutable_token() = *token;
        reply.set_body(body.SerializeAsString());
    } else {
        api::setOutcome(reply, fail(token));
        logRefusal(address, token.error());
    }
    channel.send(QByteArray::fromStdString(reply.SerializeAsString()));
    if (!token)
        channel.hangUp();
}

void TlsServer::logRefusal(const QHostAddress& address, const Error& why)
{
    ++m_refusals;
    if (!m_logPause.hasExpired())
        return;
    m_logPause.setRemainingTime(refusalLogSpacing);
    qCWarning(net::accessLog).noquote() << Text::tr("A sign-in from %1 was refused. %2 Refused so far: %3.")
                                               .arg(address.toString(), why.message, QString::number(m_refusals));
}

Result<api::Token> TlsServer::signIn(net::SocketChannel& channel, const std::string& secret)
{
    auto found = store::requireToken(m_tokens, secret);
    if (!found)
        return found;
    std::erase(m_clients, nullptr);
    if (m_clients.size() >= maxClients)
        return fail(ErrorCode::Limit, Text::tr("The service has %1 remote clients already.").arg(maxClients));
    const QString user = toText(found->name());
    if (std::ranges::count_if(m_clients, [&](const auto& client) { return client->user == user; }) >= maxClientsOfToken)
        return fail(ErrorCode::Limit, Text::tr("This token has %1 connections already.").arg(maxClientsOfToken));

    channel.disconnect(this);
    channel.maxIncoming = found->role() == api::Token::VIEWER ? maxRequestOfViewer : api::maxFrameSize;
    channel.user = user;
    channel.role = found->role();
    // While the database is away nothing can be changed, or revoked, and an operator most needs the status.
    channel.vouch = [this, secret]() -> Result<> {
        if (const auto still = store::requireToken(m_tokens, secret); !still && still.error().code == ErrorCode::Denied)
            return fail(still);
        return isListening() ? Result<>() : fail(ErrorCode::Denied, Text::tr("Remote access has been turned off."));
    };
    std::erase(m_strangers, &channel);
    m_clients.emplace_back(&channel);
    m_router.serve(&channel);
    return found;
}

} // namespace meshdeck::remote
