#include "models/api/client.h"

#include "models/api/frame.pb.h"
#include "models/base/text.h"

namespace meshdeck::api {

void Client::attach(std::unique_ptr<Channel> channel)
{
    m_failure = m_channel && !channel ? m_channel->failure : QString();
    if (m_channel) {
        m_channel->disconnect(this);
        m_channel->deleteLater();
    }
    for (auto& [id, call] : std::exchange(m_calls, {}))
        failLater(std::move(call), m_failure.isEmpty() ? tr("The connection to the service was lost.") : m_failure);
    m_channel = channel.release();
    if (m_channel) {
        m_channel->setParent(this);
        connect(m_channel, &Channel::received, this, &Client::take);
        connect(m_channel, &Channel::closed, this, [this] { attach(nullptr); });
    }
    Q_EMIT connectionChanged(isConnected());
}

void Client::failLater(Call call, const QString& why)
{
    if (call.context)
        QMetaObject::invokeMethod(
            call.context, [done = std::move(call.done), why] { done(fail(why)); }, Qt::QueuedConnection);
}

void Client::send(std::string method, std::string body, QObject* context,
                  std::function<void(const Result<std::string>&)> done)
{
    Frame frame;
    frame.set_id(++m_lastId);
    frame.set_method(std::move(method));
    frame.set_body(std::move(body));
    Call call{context, std::move(done)};
    if (!m_channel) {
        failLater(std::move(call), m_failure.isEmpty() ? tr("The service is not running.") : m_failure);
    } else if (frame.ByteSizeLong() > maxFrameSize) {
        failLater(std::move(call), tr("The request is larger than %1 MiB.").arg(maxFrameSize >> 20));
    } else {
        m_calls.emplace(frame.id(), std::move(call));
        m_channel->send(QByteArray::fromStdString(frame.SerializeAsString()));
    }
}

void Client::take(const QByteArray& bytes)
{
    Frame frame;
    if (!frame.ParseFromArray(bytes.constData(), static_cast<int>(bytes.size()))) {
        attach(nullptr);
        return;
    }
    for (const std::string& topic : frame.topics())
        Q_EMIT changed(toText(topic));
    const auto call = m_calls.extract(frame.id());
    if (!call || !call.mapped().context)
        return;
    if (frame.has_error())
        call.mapped().done(fail(toText(frame.error())));
    else
        call.mapped().done(std::move(*frame.mutable_body()));
}

} // namespace meshdeck::api
