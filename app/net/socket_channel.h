#pragma once

#include "app/net/descriptor.h"
#include "models/api/channel.h"

class QLocalSocket;

namespace meshdeck::net {

/// Frames over a local socket, each after its length in four big-endian bytes.
class SocketChannel final : public api::Channel {
public:
    /// Takes over a connected socket.
    explicit SocketChannel(QLocalSocket* socket);

    /// Make it on the thread that will use it: a QLocalSocket from a thread without an event loop never reads.
    explicit SocketChannel(const Descriptor& connected);

    void send(const QByteArray& frame) override;

private:
    void readFrames();

    QLocalSocket* m_socket;
};

/// Invalid if nobody listens there.
[[nodiscard]] Descriptor connectLocally(const QString& path);

} // namespace meshdeck::net
