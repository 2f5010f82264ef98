#pragma once

#include "models/api/channel.h"
#include "models/api/request_queue.h"
#include "models/base/result.h"

#include <QDeadlineTimer>
#include <QSet>
#include <QTimer>

#include <functional>
#include <map>

namespace meshdeck::api {

class Frame;

/// Answers a request. Call it once, from any thread.
template <typename Request>
using Respond = std::function<void(const Result<typename Request::Reply>&)>;

/// Who has made a request, and until when they wait for its reply.
struct RequestOrigin {
    QString user;
    Token::Role role = Token::VIEWER;
    QDeadlineTimer deadline{QDeadlineTimer::Forever};
    /// For a change with an idempotency key: digests of the user with the key, and of the request.
    std::string keyDigest;
    std::string requestDigest;
    bool isAudited = true; ///< As in `Channel`.

    /// Fails once the deadline has passed. Work that has had to wait asks this before it begins.
    [[nodiscard]] Result<> checkDeadline() const;
};

/// The service's end of the API: gives each request to its handler, and tells clients what has changed.
class Router : public QObject {
    Q_OBJECT

public:
    /// Beyond these, no more is read from a connection.
    static constexpr int maxRequestsOfClient = 64;
    static constexpr qsizetype maxRequestBytesOfUser = 16 << 20;
    /// Of replies that have not been read. Beyond these, no further request begins.
    static constexpr qint64 maxUnsentOfClient = 1 << 20;
    static constexpr qint64 maxUnsentOfUser = 16 << 20;
    /// A connection that holds its user up, and reads nothing for so long, is closed.
    static constexpr Duration longestStall = 10s;

    Router();

    using RawRespond = std::function<void(Result<std::string>)>;
    /// Takes the requests that have no handler, if it is set. Their roles are not checked here.
    std::function<void(const Frame&, const RequestOrigin&, const RawRespond&)> onUnknown;
    /// Is told of each request that is denied, and of each command that is refused for what it asks. The cause is left
    /// out where it could repeat a secret. It is called on any thread, and may be null.
    std::function<void(const QString& user, const std::string& method, const QString& cause)> onRefusal;
    /// Is given each change that has an idempotency key, in its handler's place and on its thread. The last argument
    /// runs the handler. May be null.
    std::function<void(const RequestOrigin&, const RawRespond&, const std::function<void(const RawRespond&)>&)> runOnce;
    /// Runs a handler on another thread, so that the router goes on meanwhile. If it is not set, the router runs them.
    std::function<void(std::function<void()>)> execute;

    enum class Cost {
        Any,
        Trivial, ///< The handler runs on the router's thread, and so waits for no other request.
    };

    /// For a handler that answers later. `role` is the least that may make the request.
    template <typename Request>
    void handle(Token::Role role, std::function<void(Request, const RequestOrigin&, const Respond<Request>&)> handler,
                Cost cost = Cost::Any)
    {
        const auto parseAndHandle = [handler = std::move(handler)](const std::string& body, const RequestOrigin& caller,
                                                                   const RawRespond& respond) {
            Request request;
            if (!request.ParseFromString(body)) {
                respond(fail(tr("The request cannot be read.")));
                return;
            }
            handler(std::move(request), caller, [respond](const Result<typename Request::Reply>& reply) {
                respond(reply.map([](const auto& value) { return value.SerializeAsString(); }));
            });
        };
        m_handlers[Request().GetTypeName()] = {role, cost, parseAndHandle};
    }

    /// For a handler that answers at once.
    template <typename Request>
    void answer(Token::Role role, std::function<Result<typename Request::Reply>(const Request&)> handler)
    {
        handle<Request>(role,
                        [handler = std::move(handler)](const Request& request, const RequestOrigin&,
                                                       const Respond<Request>& respond) { respond(handler(request)); });
    }

    /// Takes over a client's channel, which must live on the router's thread.
    void serve(Channel* channel);

    /// Runs the task on the router's thread, in order with replies. Safe from any thread.
    void post(std::function<void()> task);
    /// Safe from any thread.
    void announce(const QString& topic);

private:
    struct Handler {
        Token::Role role = Token::ADMIN;
        Cost cost = Cost::Any;
        std::function<void(const std::string&, const RequestOrigin&, const RawRespond&)> handle;
    };

    struct Connection {
        Channel* channel = nullptr;
        /// Frames that have been admitted, and are still being read.
        int arriving = 0;
        qsizetype arrivingBytes = 0;
        QDeadlineTimer stallsAt{longestStall};
    };
    using Ticket = RequestQueue::Ticket;

    bool admit(std::uint64_t client, qsizetype size);
    void take(std::uint64_t client, const QByteArray& bytes);
    [[nodiscard]] RequestQueue::Kind kindOf(const Frame& request, Token::Role role) const;
    [[nodiscard]] RawRespond responderFor(const Frame& request, const Ticket& ticket);
    void noteFailure(const Ticket& ticket, const std::string& method, const Error& error) const;
    [[nodiscard]] qint64 unsentOf(const QString& user) const;
    [[nodiscard]] bool mayBegin(const Ticket& ticket) const;
    void beginRequests();
    void dispatch(const std::shared_ptr<const Frame>& request, const RequestOrigin& caller, const RawRespond& respond);
    void run(const Handler& handler, const Frame& request, RequestOrigin caller, const RawRespond& respond) const;
    void readMoreFrom(const QString& user);
    void dropStalled();
    void drop(std::uint64_t client);
    void sendEvent();

    std::map<std::string, Handler> m_handlers;
    std::map<std::uint64_t, Connection> m_clients;
    RequestQueue m_queue;
    bool m_isExecuting = false;
    std::uint64_t m_lastClient = 0;
    QSet<QString> m_changed;
    QTimer m_eventTimer{this};
    QTimer m_stallTimer{this};
};

} // namespace meshdeck::api
