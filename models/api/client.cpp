#include "models/api/client.h"

#include "models/api/frame.pb.h"
#include "models/api/frames.h"
#include "models/base/text.h"

namespace meshdeck::api {

Client::Client(QObject* parent) : QObject(parent)
{
    m_expiry.setInterval(1s);
    connect(&m_expiry, &QTimer::timeout, this, &Client::expireCalls);
}

Error Client::failureOr(const QString& usual) const
{
    return m_failure.message.isEmpty() ? Error{usual, ErrorCode::Unavailable} : m_failure;
}

void Client::attach(std::unique_ptr<Channel> channel)
{
    m_failure = m_channel && !channel ? m_channel->failure : Error();
    if (m_channel) {
        m_channel->disconnect(this);
        m_channel->deleteLater();
    }
    for (auto& [id, call] : std::exchange(m_calls, {}))
        failLater(std::move(call), failureOr(tr("The connection to the service was lost.")));
    m_channel = channel.release();
    if (m_channel) {
        m_channel->setParent(this);
        connect(m_channel, &Channel::received, this, &Client::take);
        connect(m_channel, &Channel::closed, this, [this] { attach(nullptr); });
    }
    Q_EMIT connectionChanged(isConnected());
}

void Client::failLater(Call call, const Error& why)
{
    if (call.context)
        QMetaObject::invokeMethod(
            call.context, [done = std::move(call.done), why] { done(fail(why)); }, Qt::QueuedConnection);
}

void Client::send(std::string method, std::string body, QObject* context, Duration timeout,
                  std::function<void(const Result<std::string>&)> done)
{
    Frame frame;
    frame.set_id(++m_lastId);
    frame.set_method(std::move(method));
    frame.set_body(std::move(body));
    frame.set_timeout_ms(static_cast<std::uint32_t>(timeout.count()));
    Call call{context, std::move(done), timeout, QDeadlineTimer(timeout)};
    if (!m_channel) {
        failLater(std::move(call), failureOr(tr("The service is not running.")));
    } else if (frame.ByteSizeLong() > maxFrameSize) {
        failLater(std::move(call),
                  {tr("The request is larger than %1 MiB.").arg(maxFrameSize >> 20), ErrorCode::Limit});
    } else {
        m_calls.emplace(frame.id(), std::move(call));
        if (!m_expiry.isActive())
            m_expiry.start();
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
    if (call && call.mapped().context)
        call.mapped().done(takeOutcome(frame));
}

void Client::expireCalls()
{
    for (auto entry = m_calls.begin(); entry != m_calls.end();) {
        if (!entry->second.deadline.hasExpired()) {
            ++entry;
            continue;
        }
        const QString why = tr("The service has not answered within %1. A change may still have been made.")
                                .arg(formatDuration(entry->second.timeout));
        failLater(std::move(entry->second), {why, ErrorCode::Unavailable});
        entry = m_calls.erase(entry);
    }
    if (m_calls.empty())
        m_expiry.stop();
}

} // namespace meshdeck::api
