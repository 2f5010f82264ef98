#include "app/remote/movable_tcp_server.h"

#include "app/net/addresses.h"
#include <QNetworkProxy>

namespace meshdeck::remote {

Result<> MovableTcpServer::bind(const QString& address)
{
    close();
    if (address.isEmpty())
        return {};
    setProxy(QNetworkProxy::NoProxy);
    return net::resolve(address).and_then([this](const Endpoint& local) -> Result<> {
        const bool isEvery = local.address.isUnspecified() && !local.address.isV4();
        if (!listen(isEvery ? QHostAddress(QHostAddress::Any) : QHostAddress(local.address.toString()), local.port))
            return fail(ErrorCode::Unavailable,
                        Text::tr("Cannot listen on %2: %1.").arg(errorString(), local.toString()));
        return {};
    });
}

Result<> MovableTcpServer::moveTo(const QString& address)
{
    if (address == m_wanted)
        return {};
    const QString before = bound().value_or(QString());
    Result<> moved = bind(address);
    if (moved)
        m_wanted = address;
    else if (!bind(before))
        m_wanted.clear();
    return moved;
}

std::optional<QString> MovableTcpServer::bound() const
{
    if (!isListening())
        return std::nullopt;
    const auto address =
        serverAddress() == QHostAddress::Any ? IpAddress() : IpAddress::parse(serverAddress().toString());
    return Endpoint{address.value_or(IpAddress()), serverPort()}.toString();
}

} // namespace meshdeck::remote
