#pragma once

#include "app/net/descriptor.h"
#include "models/api/channel.h"
#include <deque>
#include <optional>

class QIODevice;
class QLocalSocket;
class QTcpSocket;

namespace meshdeck::net {

/// Frames over a stream socket, each after its length in four big-endian bytes.
class SocketChannel final : public api::Channel {
public:
    /// Takes over a connected socket.
    explicit SocketChannel(QLocalSocket* socket);
    explicit SocketChannel(QTcpSocket* socket);

    /// Make it on the thread that will use it: a QLocalSocket from a thread without an event loop never reads.
    explicit SocketChannel(const Descriptor& connected);

    void send(const QByteArray& frame) override;
    [[nodiscard]] qint64 unsentBytes() const override;
    void readMore() override;
    /// For the service's end: what it has not admitted then waits in the network, and not in its memory.
    void limitReadBuffer();
    /// Closes once what has been sent is out.
    void hangUp();

    qsizetype maxIncoming = api::maxFrameSize; ///< A larger frame ends the connection.

private:
    [[nodiscard]] qint64 bytesInSocket() const;
    /// Gives the socket more, until it holds `limit`.
    void writeMore(qint64 limit);
    void noteWritten();
    /// False if it is not whole yet.
    bool readUpTo(QByteArray& buffer, qsizetype size);

    QIODevice* m_socket;
    std::function<void()> m_abort;
    std::deque<QByteArray> m_outgoing;
    qsizetype m_writtenOfFirst = 0;
    qint64 m_outgoingBytes = 0;
    QByteArray m_header;
    std::optional<QByteArray> m_frame; ///< Once it has been admitted.
};

/// Invalid if nobody listens there.
[[nodiscard]] Descriptor connectLocally(const QString& path);

/// The login name of the user at the other end of a local socket, or of this process without one.
QString userOf(std::optional<int> socket = {});

/// The process at the other end of a local socket; empty if it is not visible from here.
[[nodiscard]] std::optional<int> processOf(const Descriptor& socket);

} // namespace meshdeck::net
