#pragma once

#include "models/api/channel.h"
#include "models/api/timeouts.h"

#include <QDeadlineTimer>
#include <QPointer>
#include <QTimer>

#include <functional>
#include <map>

namespace meshdeck::api {

/// Calls the service without ever blocking.
class Client : public QObject {
    Q_OBJECT

public:
    explicit Client(QObject* parent = nullptr);

    /// Replaces the connection; null disconnects. Calls in flight fail.
    void attach(std::unique_ptr<Channel> channel);
    [[nodiscard]] bool isConnected() const { return m_channel != nullptr; }
    /// Why the last connection ended, if that is known.
    [[nodiscard]] const QString& failure() const { return m_failure.message; }

    /// `done` is called once and later, unless `context` is gone by then. After `timeout` the call fails.
    template <typename Request>
    void call(const Request& request, QObject* context,
              std::function<void(const Result<typename Request::Reply>&)> done, Duration timeout = timeoutOf<Request>)
    {
        send(request.GetTypeName(), request.SerializeAsString(), context, timeout,
             [done = std::move(done)](const Result<std::string>& body) {
                 Result<typename Request::Reply> reply;
                 if (!body)
                     reply = fail(body);
                 else if (!reply->ParseFromString(*body))
                     reply = fail(ErrorCode::Unavailable, tr("The service's reply cannot be read."));
                 done(reply);
             });
    }

Q_SIGNALS:
    void connectionChanged(bool connected);
    /// At most ten times a second for each topic.
    void changed(const QString& topic);

private:
    struct Call {
        QPointer<QObject> context;
        std::function<void(const Result<std::string>&)> done;
        Duration timeout{};
        QDeadlineTimer deadline;
    };

    void send(std::string method, std::string body, QObject* context, Duration timeout,
              std::function<void(const Result<std::string>&)> done);
    void take(const QByteArray& bytes);
    static void failLater(Call call, const Error& why);
    [[nodiscard]] Error failureOr(const QString& usual) const;
    void expireCalls();

    Channel* m_channel = nullptr;
    Error m_failure;
    std::uint64_t m_lastId = 0;
    std::map<std::uint64_t, Call> m_calls;
    QTimer m_expiry{this};
};

} // namespace meshdeck::api
