#pragma once

#include <QByteArray>
#include <QObject>

#include <memory>

namespace meshdeck::api {

constexpr qsizetype maxFrameSize = 64 << 20;

/// One end of a connection that carries serialized frames in order.
class Channel : public QObject {
    Q_OBJECT

public:
    virtual void send(const QByteArray& frame) = 0;

    QString user; ///< At the service's end: who is at the other.

Q_SIGNALS:
    void received(const QByteArray& frame);
    void closed();
};

/// Both ends of a connection inside one process. Each may be moved to its own thread.
[[nodiscard]] std::pair<std::unique_ptr<Channel>, std::unique_ptr<Channel>> makeChannelPair();

} // namespace meshdeck::api
