#pragma once

#include "models/api/channel.h"
#include "models/base/result.h"

#include <QPointer>

#include <functional>
#include <map>

namespace meshdeck::api {

/// Calls the service without ever waiting for it.
class Client : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// Replaces the connection; null disconnects. Calls in flight fail.
    void attach(std::unique_ptr<Channel> channel);
    [[nodiscard]] bool isConnected() const { return m_channel != nullptr; }
    /// Why the last connection ended, if that is known.
    [[nodiscard]] const QString& failure() const { return m_failure; }

    /// `done` is called once and later, unless `context` is gone by then.
    template <typename Request>
    void call(const Request& request, QObject* context,
              std::function<void(const Result<typename Request::Reply>&)> done)
    {
        send(request.GetTypeName(), request.SerializeAsString(), context,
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
    };

    void send(std::string method, std::string body, QObject* context,
              std::function<void(const Result<std::string>&)> done);
    void take(const QByteArray& bytes);
    void failLater(Call call, const QString& why);

    Channel* m_channel = nullptr;
    QString m_failure;
    std::uint64_t m_lastId = 0;
    std::map<std::uint64_t, Call> m_calls;
};

} // namespace meshdeck::api
