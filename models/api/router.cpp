#include "models/api/router.h"

#include "models/api/frame.pb.h"
#include "models/api/frames.h"
#include "models/api/roles.h"
#include "models/base/text.h"

#include <QCryptographicHash>
#include <QElapsedTimer>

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
    m_stallTimer.setInterval(1s);
    connect(&m_stallTimer, &QTimer::timeout, this, &Router::dropStalled);
}

void Router::serve(Channel* channel)
{
    const std::uint64_t client = ++m_lastClient;
    channel->setParent(this);
    channel->admits = std::bind_front(&Router::admit, this, client);
    m_clients[client].channel = channel;
    connect(channel, &Channel::received, this, [this, client](const QByteArray& bytes) { take(client, bytes); });
    connect(channel, &Channel::closed, this, [this, client] { drop(client); });
    connect(
        channel, &Channel::drained, this,
        [this, client] {
            if (const auto found = m_clients.find(client); found != m_clients.end())
                found->second.stallsAt.setRemainingTime(longestStall);
            beginRequests();
        },
        Qt::QueuedConnection);
    if (!m_stallTimer.isActive())
        m_stallTimer.start();
}

void Router::drop(std::uint64_t client)
{
    const auto entry = m_clients.extract(client);
    if (!entry)
        return;
    entry.mapped().channel->deleteLater();
    m_queue.dropQueriesOf(client);
    readMoreFrom(entry.mapped().channel->user);
    beginRequests();
}

void Router::dropStalled()
{
    for (const auto& [client, connection] : std::map(m_clients)) {
        const Channel& channel = *connection.channel;
        if (channel.unsentBytes() == 0 && m_clients.contains(client))
            m_clients[client].stallsAt.setRemainingTime(longestStall);
        else if (connection.stallsAt.hasExpired() && unsentOf(channel.user) >= maxUnsentOfUser)
            drop(client);
    }
    if (m_clients.empty())
        m_stallTimer.stop();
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

bool Router::admit(std::uint64_t client, qsizetype size)
{
    constexpr qsizetype alwaysFits = 4096;
    const auto found = m_clients.find(client);
    if (found == m_clients.end())
        return false;
    Connection& connection = found->second;
    const QString& user = connection.channel->user;
    if (connection.arriving + m_queue.unansweredOf(user, client) >= maxRequestsOfClient)
        return false;
    if (size > alwaysFits) {
        qsizetype held = m_queue.bytesOf(user);
        for (const auto& [id, other] : m_clients)
            held += other.channel->user == user ? other.arrivingBytes : 0;
        // One that is above the limit by itself only waits for other large ones.
        if (held + std::min(size, maxRequestBytesOfUser / 2) > maxRequestBytesOfUser)
            return false;
    }
    ++connection.arriving;
    connection.arrivingBytes += size;
    return true;
}

void Router::take(std::uint64_t client, const QByteArray& bytes)
{
    const auto found = m_clients.find(client);
    if (found == m_clients.end())
        return;
    Connection& connection = found->second;
    connection.arriving = std::max(connection.arriving - 1, 0);
    connection.arrivingBytes = std::max<qsizetype>(connection.arrivingBytes - bytes.size(), 0);

    const auto request = std::make_shared<Frame>();
    if (!request->ParseFromArray(bytes.constData(), static_cast<int>(bytes.size()))) {
        drop(client);
        return;
    }
    RequestOrigin caller{connection.channel->user, connection.channel->role};
    caller.isAudited = connection.channel->isAudited;
    if (request->timeout_ms() > 0)
        caller.deadline.setRemainingTime(request->timeout_ms(), Qt::PreciseTimer);
    const Ticket ticket{caller.user, client, kindOf(*request, caller.role), bytes.size()};
    const auto begin = [this, request, caller, vouch = connection.channel->vouch,
                        respond = responderFor(*request, ticket)] {
        if (const Result<> vouched = vouch ? vouch() : Result<>(); !vouched)
            respond(fail(vouched));
        else
            dispatch(request, caller, respond);
    };
    m_queue.add({ticket, begin});
    beginRequests();
}

RequestQueue::Kind Router::kindOf(const Frame& request, Token::Role role) const
{
    const auto found = m_handlers.find(request.method());
    if (found != m_handlers.end() && found->second.cost == Cost::Trivial)
        return RequestQueue::Kind::Trivial;
    const bool onlyReads = role == Token::VIEWER || (found != m_handlers.end() && found->second.role == Token::VIEWER);
    return onlyReads ? RequestQueue::Kind::Query : RequestQueue::Kind::Command;
}

void Router::noteFailure(const Ticket& ticket, const std::string& method, const Error& error) const
{
    const auto found = m_handlers.find(method);
    if (!onRefusal || found == m_handlers.end())
        return;
    if (error.code == ErrorCode::Denied)
        onRefusal(ticket.user, method, error.message);
    else if (ticket.kind == RequestQueue::Kind::Command && error.code != ErrorCode::Unavailable)
        onRefusal(ticket.user, method, found->second.role == Token::ADMIN ? QString() : error.message);
}

Router::RawRespond Router::responderFor(const Frame& request, const Ticket& ticket)
{
    return [this, id = request.id(), method = request.method(), ticket](Result<std::string> body) {
        if (!body)
            noteFailure(ticket, method, body.error());
        if (body && std::ssize(*body) > maxFrameSize - 64)
            body = fail(ErrorCode::Limit, tr("The reply is larger than %1 MiB. Ask for less.").arg(maxFrameSize >> 20));
        Frame reply;
        reply.set_id(id);
        setOutcome(reply, std::move(body));
        QByteArray frame(static_cast<qsizetype>(reply.ByteSizeLong()), Qt::Uninitialized);
        reply.SerializeToArray(frame.data(), static_cast<int>(frame.size()));
        post([this, ticket, frame] {
            if (const auto found = m_clients.find(ticket.client); found != m_clients.end())
                found->second.channel->send(frame);
            m_queue.noteAnswered(ticket);
            readMoreFrom(ticket.user);
            beginRequests();
        });
    };
}

void Router::readMoreFrom(const QString& user)
{
    for (const auto& [client, connection] : m_clients) {
        if (connection.channel->user == user)
            connection.channel->readMore();
    }
}

qint64 Router::unsentOf(const QString& user) const
{
    qint64 unsent = 0;
    for (const auto& [client, connection] : m_clients)
        unsent += connection.channel->user == user ? connection.channel->unsentBytes() : 0;
    return unsent;
}

bool Router::mayBegin(const Ticket& ticket) const
{
    const auto found = m_clients.find(ticket.client);
    if (found != m_clients.end() && found->second.channel->unsentBytes() >= maxUnsentOfClient)
        return false;
    return ticket.kind == RequestQueue::Kind::Trivial || (!m_isExecuting && unsentOf(ticket.user) < maxUnsentOfUser);
}

void Router::beginRequests()
{
    while (const auto next = m_queue.takeNext(std::bind_front(&Router::mayBegin, this)))
        next->begin();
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
    if (!execute || handler.cost == Cost::Trivial) {
        handler.handle(request->body(), caller, respond);
        return;
    }
    // One at a time, so that whose turn is next is decided as late as possible.
    m_isExecuting = true;
    execute([this, &handler, request, caller, respond] {
        QElapsedTimer timer;
        timer.start();
        run(handler, *request, caller, respond);
        post([this, user = caller.user, took = Micros(timer.nsecsElapsed() / 1000)] {
            m_queue.charge(user, took);
            m_isExecuting = false;
            beginRequests();
        });
    });
}

void Router::run(const Handler& handler, const Frame& request, RequestOrigin caller, const RawRespond& respond) const
{
    constexpr std::size_t longestKey = 255;
    if (request.idempotency_key().empty() || handler.role == Token::VIEWER || !runOnce) {
        handler.handle(request.body(), caller, respond);
        return;
    }
    if (request.idempotency_key().size() > longestKey) {
        respond(fail(tr("An idempotency key has at most %1 bytes.").arg(longestKey)));
        return;
    }
    const auto digestOf = [](const std::string& first, const std::string& second) {
        return QCryptographicHash::hash(first + '\0' + second, QCryptographicHash::Sha256).toStdString();
    };
    caller.keyDigest = digestOf(caller.user.toStdString(), request.idempotency_key());
    caller.requestDigest = digestOf(request.method(), request.body());
    runOnce(caller, respond, [&](const RawRespond& onReply) { handler.handle(request.body(), caller, onReply); });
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
    for (const auto& [client, connection] : std::map(m_clients))
        connection.channel->send(frame);
}

} // namespace meshdeck::api
