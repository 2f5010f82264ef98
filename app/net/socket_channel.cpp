#include "app/net/socket_channel.h"

#include <QFile>
#include <QLocalSocket>
#include <QSslSocket>
#include <QtEndian>
#include <fcntl.h>
#include <pwd.h>
#include <sys/socket.h>
#include <sys/un.h>

namespace meshdeck::net {
namespace {

/// A TLS socket keeps a buffer as large as the most that it was ever given, so it gets large frames in slices.
constexpr qint64 sliceSize = 64 << 10;

} // namespace

SocketChannel::SocketChannel(QLocalSocket* socket) : m_socket(socket), m_abort([socket] { socket->abort(); })
{
    socket->setParent(this);
    connect(socket, &QLocalSocket::readyRead, this, &SocketChannel::readMore);
    connect(socket, &QIODevice::bytesWritten, this, &SocketChannel::noteWritten);
    connect(socket, &QLocalSocket::disconnected, this, &Channel::closed, Qt::QueuedConnection);
}

SocketChannel::SocketChannel(QTcpSocket* socket) : m_socket(socket), m_abort([socket] { socket->abort(); })
{
    socket->setParent(this);
    connect(socket, &QTcpSocket::readyRead, this, &SocketChannel::readMore);
    connect(socket, &QIODevice::bytesWritten, this, &SocketChannel::noteWritten);
    if (const auto* secure = qobject_cast<QSslSocket*>(socket))
        connect(secure, &QSslSocket::encryptedBytesWritten, this, &SocketChannel::noteWritten);
    connect(socket, &QTcpSocket::disconnected, this, &Channel::closed, Qt::QueuedConnection);
}

SocketChannel::SocketChannel(const Descriptor& connected) : SocketChannel(new QLocalSocket)
{
    static_cast<QLocalSocket*>(m_socket)->setSocketDescriptor(fcntl(connected.get(), F_DUPFD_CLOEXEC, 0));
}

Descriptor connectLocally(const QString& path)
{
    sockaddr_un address{.sun_family = AF_UNIX};
    qstrncpy(address.sun_path, QFile::encodeName(path).constData(), sizeof address.sun_path);
    Descriptor socket(::socket(AF_UNIX, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0));
    const bool connected = ::connect(socket.get(), reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0;
    return connected ? std::move(socket) : Descriptor();
}

QString userOf(std::optional<int> socket)
{
    ucred peer{.uid = geteuid()};
    socklen_t size = sizeof peer;
    if (socket)
        getsockopt(*socket, SOL_SOCKET, SO_PEERCRED, &peer, &size);
    passwd entry{};
    passwd* found = nullptr;
    std::array<char, 4096> buffer{};
    getpwuid_r(peer.uid, &entry, buffer.data(), buffer.size(), &found);
    return found ? QString::fromLocal8Bit(found->pw_name) : QString::number(peer.uid);
}

std::optional<int> processOf(const Descriptor& socket)
{
    ucred peer{};
    socklen_t size = sizeof peer;
    if (getsockopt(socket.get(), SOL_SOCKET, SO_PEERCRED, &peer, &size) != 0 || peer.pid <= 0)
        return std::nullopt;
    return peer.pid;
}

qint64 SocketChannel::unsentBytes() const
{
    return m_outgoingBytes + bytesInSocket();
}

qint64 SocketChannel::bytesInSocket() const
{
    const auto* secure = qobject_cast<QSslSocket*>(m_socket);
    return m_socket->bytesToWrite() + (secure ? secure->encryptedBytesToWrite() : 0);
}

void SocketChannel::limitReadBuffer()
{
    if (auto* local = qobject_cast<QLocalSocket*>(m_socket))
        local->setReadBufferSize(sliceSize);
    else
        static_cast<QTcpSocket*>(m_socket)->setReadBufferSize(sliceSize);
}

void SocketChannel::send(const QByteArray& frame)
{
    if (unsentBytes() > 2 * api::maxFrameSize) // The other end has stopped reading.
        m_abort();
    if (!m_socket->isWritable())
        return;
    const quint32_be size(static_cast<quint32>(frame.size()));
    m_outgoing.emplace_back(reinterpret_cast<const char*>(&size), sizeof size);
    m_outgoing.push_back(frame);
    m_outgoingBytes += qint64{sizeof size} + frame.size();
    writeMore(sliceSize);
}

void SocketChannel::writeMore(qint64 limit)
{
    while (!m_outgoing.empty() && m_socket->isWritable() && bytesInSocket() < limit) {
        const QByteArray& first = m_outgoing.front();
        const qint64 size = std::min<qint64>(first.size() - m_writtenOfFirst, sliceSize);
        m_socket->write(first.constData() + m_writtenOfFirst, size);
        m_outgoingBytes -= size;
        m_writtenOfFirst += size;
        if (m_writtenOfFirst == first.size()) {
            m_outgoing.pop_front();
            m_writtenOfFirst = 0;
        }
    }
}

void SocketChannel::noteWritten()
{
    writeMore(sliceSize);
    Q_EMIT drained();
}

void SocketChannel::hangUp()
{
    writeMore(std::numeric_limits<qint64>::max());
    m_socket->close();
}

bool SocketChannel::readUpTo(QByteArray& buffer, qsizetype size)
{
    if (const qint64 wanted = std::min<qint64>(size - buffer.size(), m_socket->bytesAvailable()); wanted > 0)
        buffer += m_socket->read(wanted);
    return buffer.size() == size;
}

void SocketChannel::readMore()
{
    while (m_socket->isOpen() && readUpTo(m_header, sizeof(quint32))) {
        const qsizetype size = qFromBigEndian<quint32>(m_header.constData());
        if (size > maxIncoming) {
            m_abort();
            return;
        }
        if (!m_frame) {
            if (admits && !admits(size))
                return;
            m_frame.emplace().reserve(size);
        }
        if (!readUpTo(*m_frame, size))
            return;
        // Queued, so that a receiver that runs an event loop of its own still gets the frames that follow.
        QMetaObject::invokeMethod(this, [this, frame = *m_frame] { Q_EMIT received(frame); }, Qt::QueuedConnection);
        m_frame.reset();
        m_header.clear();
    }
}

} // namespace meshdeck::net
