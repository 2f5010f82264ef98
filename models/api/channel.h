#pragma once

#include <QByteArray>
#include <QObject>

#include "models/api/access.pb.h"
#include "models/base/result.h"
#include <functional>
#include <memory>

namespace meshdeck::api {

constexpr qsizetype maxFrameSize = 64 << 20;

/// One end of a connection that carries serialized frames in order.
class Channel : public QObject {
    Q_OBJECT

public:
    virtual void send(const QByteArray& frame) = 0;
    /// What has been sent, and still waits for the other end to read it.
    [[nodiscard]] virtual qint64 unsentBytes() const { return 0; }
    /// Goes on reading after `admits` has refused a frame.
    virtual void readMore() {}

    // At the service's end: who is at the other, and a check that this still holds, which may be null.
    QString user;
    Token::Role role = Token::ADMIN;
    bool isAudited = true; ///< Only the demo's own connection is not, since it stands for the world and no operator.
    std::function<Result<>()> vouch;
    /// A socket asks it before it reads a frame of this size. While it refuses, the sender has to wait. May be null.
    std::function<bool(qsizetype)> admits;

    Error failure; ///< At a client's end: why it has closed. The message is empty if that is not known.

Q_SIGNALS:
    void received(const QByteArray& frame);
    void closed();
    /// The other end has read some of what was sent.
    void drained();
};

/// Both ends of a connection inside one process. Each may be moved to its own thread.
[[nodiscard]] std::pair<std::unique_ptr<Channel>, std::unique_ptr<Channel>> makeChannelPair();

} // namespace meshdeck::api
