#include "app/http/service_call.h"

#include "models/api/frame.pb.h"
#include "models/api/frames.h"

namespace meshdeck::http {

class ExchangeChannel final : public api::Channel {
public:
    void send(const QByteArray& frame) override
    {
        if (deliver)
            deliver(frame);
    }
    [[nodiscard]] qint64 unsentBytes() const override { return held; }

    std::function<void(const QByteArray&)> deliver;
    qint64 held = 0;
};

ServiceCall::ServiceCall(Exchange& exchange, api::Router& router, const api::Token& token,
                         std::function<Result<>()> vouch)
    : QObject(&exchange), role(token.role()), m_exchange(exchange), m_channel(new ExchangeChannel)
{
    m_channel->user = QString::fromStdString(token.name());
    m_channel->role = role;
    m_channel->vouch = std::move(vouch);
    m_channel->deliver = [this](const QByteArray& bytes) { take(bytes); };
    router.serve(m_channel);
    // The router drops a client that holds its token up.
    connect(m_channel, &QObject::destroyed, this, [this] { m_exchange.hangUp(); }, Qt::QueuedConnection);
    m_timeout.setSingleShot(true);
    connect(&m_timeout, &QTimer::timeout, this, [this] {
        const QString why = Text::tr("The service has not answered within %1. A change may still have been made.");
        std::exchange(m_done,
                      {})(fail(ErrorCode::Unavailable, why.arg(formatDuration(m_timeout.intervalAsDuration()))));
    });
}

ServiceCall::~ServiceCall()
{
    if (!m_channel)
        return;
    m_channel->deliver = nullptr;
    m_channel->held = 0;
    QMetaObject::invokeMethod(m_channel, &api::Channel::closed, Qt::QueuedConnection);
}

void ServiceCall::ask(const google::protobuf::Message& request, Duration timeout, Done done,
                      const std::string& idempotencyKey)
{
    api::Frame frame;
    frame.set_id(++m_lastId);
    frame.set_method(request.GetTypeName());
    frame.set_body(request.SerializeAsString());
    frame.set_timeout_ms(static_cast<std::uint32_t>(timeout.count()));
    // A header can have any bytes, and this field only UTF-8.
    frame.set_idempotency_key(QString::fromLatin1(idempotencyKey.c_str()).toStdString());
    m_done = std::move(done);
    m_timeout.start(timeout);
    if (m_channel)
        Q_EMIT m_channel->received(QByteArray::fromStdString(frame.SerializeAsString()));
}

void ServiceCall::hold(std::size_t bytes)
{
    if (m_channel)
        m_channel->held = static_cast<qint64>(bytes);
}

void ServiceCall::take(const QByteArray& bytes)
{
    api::Frame frame;
    frame.ParseFromArray(bytes.constData(), static_cast<int>(bytes.size()));
    for (const std::string& topic : frame.topics()) {
        if (onChange)
            onChange(topic);
    }
    if (frame.id() != m_lastId || !m_done)
        return;
    m_timeout.stop();
    std::exchange(m_done, {})(api::takeOutcome(frame));
}

} // namespace meshdeck::http
