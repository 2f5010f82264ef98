#include "models/api/channel.h"

namespace meshdeck::api {

class DirectChannel final : public Channel {
    Q_OBJECT

public:
    void send(const QByteArray& frame) override { Q_EMIT sent(frame); }

    void deliverTo(Channel& other) const
    {
        connect(this, &DirectChannel::sent, &other, &Channel::received, Qt::QueuedConnection);
        connect(this, &QObject::destroyed, &other, &Channel::closed, Qt::QueuedConnection);
    }

Q_SIGNALS:
    void sent(const QByteArray& frame);
};

std::pair<std::unique_ptr<Channel>, std::unique_ptr<Channel>> makeChannelPair()
{
    auto first = std::make_unique<DirectChannel>();
    auto second = std::make_unique<DirectChannel>();
    first->deliverTo(*second);
    second->deliverTo(*first);
    return {std::move(first), std::move(second)};
}

} // namespace meshdeck::api

#include "channel.moc"
