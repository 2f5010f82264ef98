#include "models/api/router.h"

#include "models/api/frame.pb.h"
#include "models/api/frames.h"
#include "models/api/roles.h"
#include "models/base/text.h"

namespace meshdeck::api {

Result<> RequestOrigin::checkDeadline() const
{
    if (deadline.hasExpired())
        return fail(ErrorCode::Unavailable,
                    Text::tr("The service was busy until after the request's deadline, and has not carried it out."));
    return {};
}

Router::Router()
{
    m_eventTimer.setSingleShot(true);
    m_eventTimer.setTimerType(Qt::PreciseTimer);
    m_eventTimer.setInterval(100);
    connect(&m_eventTimer, &QTimer::timeout, this, &Router::sendEvent);
}

void Router::serve(Channel* channel)
{
    const std::uint64_t client = ++m_lastClient;
    channel->setParent(this);
    m_clients[client] = channel;
    connect(channel, &Channel::received, this, [this, client](const QByteArray& bytes) { take(client, bytes); });
    connect(channel, &Channel::closed, this, [this, client] { drop(client); });
}

void Router::drop(std::uint64_t client)
{
    if (const auto entry = m_clients.extract(client))
        entry.mapped()->deleteLater();
}

void Router::post(std::function<void()> task)
{
#ifdef __SANITIZE_THREAD__
    // TSan cannot see the lock of Qt's queue, so an atomic tells it the same order.
    const auto posted = std::make_shared<std::pair<std::atomic<bool>, std::function<void()>>>();
    posted->second = std::move(task);
    posted->first = true;
    task = [posted] {
        if (posted->first)
            std::exchange(posted->second, {})();
    };
#endif
    QMetaObject::invokeMethod(this, std::move(task), Qt::QueuedConnection);
}

void Router::take(std::uint64_t client, const QByteArray& bytes)
{
    Frame request;
    if (!m_clients.contains(client))
        return;
    if (!request.ParseFromArray(bytes.constData(), static_cast<int>(bytes.size()))) {
        drop(client);
        return;
    }
    RequestOrigin caller{m_clients[client]->user, m_clients[client]->role};
    if (request.timeout_ms() > 0)
        caller.deadline.setRemainingTime(request.timeout_ms(), Qt::PreciseTimer);
    const RawRespond respond = [this, client, id = request.id()](const Result<std::string>& body) {
        Frame reply;
        reply.set_id(id);
        if (body && std::ssize(*body) > maxFrameSize - 64)
            setOutcome(reply, fail(ErrorCode::Limit,
                                   tr("The reply is larger than %1 MiB. Ask for less.").arg(maxFrameSize >> 20)));
        else
            setOutcome(reply, body);
        post([this, client, frame = QByteArray::fromStdString(reply.SerializeAsString())] {
            if (const auto found = m_clients.find(client); found != m_clients.end())
                found->second->send(frame);
        });
    };
    const auto& vouch = m_clients[client]->vouch;
    if (const Result<> vouched = vouch ? vouch() : Result<>(); !vouched) {
        respond(fail(vouched));
        return;
    }
    dispatch(std::make_shared<const Frame>(std::move(request)), caller, respond);
}

void Router::dispatch(const std::shared_ptr<const Frame>& request, const RequestOrigin& caller,
                      const RawRespond& respond)
{
    const auto found = m_handlers.find(request->method());
    if (found == m_handlers.end()) {
        if (onUnknown)
            onUnknown(*request, caller, respond);
        else
            respond(fail(ErrorCode::NotFound, tr("The running service does not know %1. It may be an older version.")
                                                  .arg(toText(request->method()))));
        return;
    }
    const Handler& handler = found->second;
    if (const Result<> allowed = checkPermission(caller.role, handler.role); !allowed) {
        respond(fail(allowed));
        return;
    }
    if (!execute || handler.cost == Cost::Trivial)
        handler.handle(request->body(), caller, respond);
    else
        execute([&handler, request, caller, respond] { handler.handle(request->body(), caller, respond); });
}

void Router::announce(const QString& topic)
{
    post([this, topic] {
        m_changed.insert(topic);
        if (!m_eventTimer.isActive())
            m_eventTimer.start();
    });
}

void Router::sendEvent()
{
    Frame event;
    for (const QString& topic : std::exchange(m_changed, {}))
        event.add_topics(topic.toStdString());
    const QByteArray frame = QByteArray::fromStdString(event.SerializeAsString());
    // A copy, because sending can close a channel.
    for (const auto& [client, channel] : std::map(m_clients))
        channel->send(frame);
}

} // namespace meshdeck::api
