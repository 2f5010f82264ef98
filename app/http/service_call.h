#pragma once

#include "app/http/exchange.h"
#include "models/api/router.h"
#include "models/base/time.h"

#include <QPointer>

namespace meshdeck::http {

class ExchangeChannel;

/// An exchange's own connection to the router, so that it has the roles, the audit and the fairness of any other
/// client. It is the exchange's child, and makes one request at a time.
class ServiceCall final : public QObject {
public:
    using Done = std::function<void(Result<std::string>)>;

    ServiceCall(Exchange& exchange, api::Router& router, const api::Token& token, std::function<Result<>()> vouch);
    ~ServiceCall() override;
    Q_DISABLE_COPY_MOVE(ServiceCall)

    /// `done` gets the serialized reply, later.
    void ask(const google::protobuf::Message& request, Duration timeout, Done done,
             const std::string& idempotencyKey = {});
    /// Until the exchange ends, so many bytes count as a reply that the token has not read.
    void hold(std::size_t bytes);

    [[nodiscard]] Exchange& exchange() const { return m_exchange; }

    const api::Token::Role role;
    std::function<void(const std::string& topic)> onChange; ///< May be null.

private:
    void take(const QByteArray& bytes);

    Exchange& m_exchange;
    QPointer<ExchangeChannel> m_channel; ///< The router owns it.
    Done m_done;
    std::uint64_t m_lastId = 0;
    QTimer m_timeout{this};
};

} // namespace meshdeck::http
