#pragma once

#include "models/api/channel.h"
#include "models/base/result.h"

#include <QSet>
#include <QTimer>

#include <functional>
#include <map>

namespace meshdeck::api {

class Frame;

/// Answers a request. Call it once, from any thread.
template <typename Request>
using Respond = std::function<void(const Result<typename Request::Reply>&)>;

/// The service's end of the API: gives each request to its handler, and tells clients what has changed.
class Router : public QObject {
    Q_OBJECT

public:
    Router();

    using RawRespond = std::function<void(const Result<std::string>&)>;
    /// Takes the permitted requests that have no handler, if it is set.
    std::function<void(const Frame&, const RawRespond&)> onUnknown;

    /// For a handler that answers later.
    template <typename Request>
    void handle(std::function<void(const Request&, const Respond<Request>&)> handler)
    {
        m_handlers[Request().GetTypeName()] = [handler = std::move(handler)](const std::string& body,
                                                                             const RawRespond& respond) {
            Request request;
            if (!request.ParseFromString(body)) {
                respond(fail(tr("The request cannot be read.")));
                return;
            }
            handler(request, [respond](const Result<typename Request::Reply>& reply) {
                respond(reply.map([](const auto& value) { return value.SerializeAsString(); }));
            });
        };
    }

    /// For a handler that answers at once.
    template <typename Request>
    void answer(std::function<Result<typename Request::Reply>(const Request&)> handler)
    {
        handle<Request>([handler = std::move(handler)](const Request& request, const Respond<Request>& respond) {
            respond(handler(request));
        });
    }

    /// Something that an operator has done.
    struct AuditRecord {
        QString text; ///< Empty if there is nothing to tell.
        std::uint32_t devices = 0;
        QString user;
        std::string method;
    };
    /// Is given each audit record, and a function that lets its reply go. Called on any thread.
    std::function<void(const AuditRecord&, const std::function<void()>&)> onAuditRecord;

    /// Makes an audit record of each success of this request.
    template <typename Request>
    void audit(std::function<AuditRecord(const Request&, const typename Request::Reply&)> describe)
    {
        m_audited[Request().GetTypeName()] = [describe = std::move(describe)](const std::string& asked,
                                                                              const std::string& answered) {
            Request request;
            typename Request::Reply reply;
            return request.ParseFromString(asked) && reply.ParseFromString(answered) ? describe(request, reply)
                                                                                     : AuditRecord();
        };
    }

    /// Whose request is being handled. Only valid while a handler is being called.
    [[nodiscard]] const QString& caller() const { return m_caller; }
    [[nodiscard]] Token::Role callersRole() const { return m_callersRole; }

    /// Takes over a client's channel, which must live on the router's thread.
    void serve(Channel* channel);

    /// Runs the task on the router's thread, in order with replies. Safe from any thread.
    void post(std::function<void()> task);
    /// Safe from any thread.
    void announce(const QString& topic);

private:
    void take(std::uint64_t client, const QByteArray& bytes);
    void drop(std::uint64_t client);
    void sendEvent();

    std::map<std::string, std::function<void(const std::string&, const RawRespond&)>> m_handlers;
    std::map<std::uint64_t, Channel*> m_clients;
    std::map<std::string, std::function<AuditRecord(const std::string&, const std::string&)>> m_audited;
    QString m_caller;
    Token::Role m_callersRole = Token::VIEWER;
    std::uint64_t m_lastClient = 0;
    QSet<QString> m_changed;
    QTimer m_eventTimer{this};
};

} // namespace meshdeck::api
