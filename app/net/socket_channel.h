#pragma once

#include "app/net/descriptor.h"
#include "models/api/channel.h"
#include <optional>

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

/// The login name of the user at the other end of a local socket, or of this process without one.
QString userOf(std::optional<int> socket = {});

} // namespace meshdeck::net
