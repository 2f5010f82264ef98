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

SocketChannel::SocketChannel(QLocalSocket* socket) : m_socket(socket), m_abort([socket] { socket->abort(); })
{
    socket->setParent(this);
    connect(socket, &QLocalSocket::readyRead, this, &SocketChannel::readFrames);
    connect(socket, &QLocalSocket::disconnected, this, &Channel::closed, Qt::QueuedConnection);
}

SocketChannel::SocketChannel(QTcpSocket* socket) : m_socket(socket), m_abort([socket] { socket->abort(); })
{
    socket->setParent(this);
    connect(socket, &QTcpSocket::readyRead, this, &SocketChannel::readFrames);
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

void SocketChannel::send(const QByteArray& frame)
{
    const auto* secure = qobject_cast<QSslSocket*>(m_socket);
    if (m_socket->bytesToWrite() + (secure ? secure->encryptedBytesToWrite() : 0) >
        2 * api::maxFrameSize) // The other end has stopped reading.
        m_abort();
    if (!m_socket->isWritable())
        return;
    const quint32_be size(static_cast<quint32>(frame.size()));
    m_socket->write(reinterpret_cast<const char*>(&size), sizeof size);
    m_socket->write(frame);
}

void SocketChannel::hangUp()
{
    m_socket->close();
}

void SocketChannel::readFrames()
{
    quint32_be size(0);
    while (m_socket->isOpen() && m_socket->peek(reinterpret_cast<char*>(&size), sizeof size) == sizeof size) {
        if (size > maxIncoming) {
            m_abort();
            return;
        }
        if (m_socket->bytesAvailable() < qint64{sizeof size} + size)
            return;
        m_socket->skip(sizeof size);
        // Queued, so that a receiver that runs an event loop of its own still gets the frames that follow.
        QMetaObject::invokeMethod(
            this, [this, frame = m_socket->read(size)] { Q_EMIT received(frame); }, Qt::QueuedConnection);
    }
}

} // namespace meshdeck::net
