#include "app/service/runtime/control_socket.h"

#include "app/net/socket_channel.h"

#include <QFile>
#include <QLocalServer>
#include <QLocalSocket>

namespace meshdeck::service {

Result<> openControlSocket(api::Router& router, const QString& path)
{
    QLocalServer::removeServer(path); // Left by an owner that was killed.
    // Not QLocalServer's own access options: they need a longer path than the socket's.
    auto* server = new QLocalServer(&router);
    if (!server->listen(path) || !QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner))
        return fail(ErrorCode::Unavailable,
                    Text::tr("The control socket %1 cannot be opened: %2.").arg(path, server->errorString()));
    QObject::connect(server, &QLocalServer::newConnection, &router, [server, &router] {
        while (QLocalSocket* socket = server->nextPendingConnection()) {
            auto* channel = new net::SocketChannel(socket);
            channel->user = net::userOf(static_cast<int>(socket->socketDescriptor()));
            channel->limitReadBuffer();
            router.serve(channel);
        }
    });
    return {};
}

} // namespace meshdeck::service
