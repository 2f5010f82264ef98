#include "app/service/modules/mqtt/broker_session.h"

#include "models/base/bytes.h"

#include <QFileInfo>
#include <QUrl>
#include <mosquitto.h>

namespace meshdeck::service {
namespace {

/// The same for each service of an installation, so that the broker is done with an old leader's will before the new
/// one says that it is online. MQTT 3.1.1 promises 23 letters and digits.
mosquitto* newClientFor(const std::string& prefix, void* owner)
{
    [[maybe_unused]] static const int initialized = mosquitto_lib_init();
    const QString id = "meshdeck" + QString::number(fingerprint(asBytes(prefix)) >> 8, 16);
    return mosquitto_new(qPrintable(id), true, owner);
}

} // namespace

BrokerSession::BrokerSession(const MqttConfig& config, std::function<bool()> isCancelled)
    : m_config(config), m_prefix(config.prefix() + '/'), m_isCancelled(std::move(isCancelled)),
      m_client(newClientFor(m_prefix, this))
{
    mosquitto_connect_callback_set(m_client, [](mosquitto*, void* self, int answer) {
        static_cast<BrokerSession*>(self)->m_connectAnswer = answer;
    });
    mosquitto_publish_callback_set(m_client, [](mosquitto*, void* self, int) {
        BrokerSession& session = *static_cast<BrokerSession*>(self);
        --session.m_unacknowledged;
        session.m_deadline.setRemainingTime(patience);
    });
    // Only the log tells what is wrong with a certificate.
    mosquitto_log_callback_set(m_client, [](mosquitto*, void* self, int level, const char* text) {
        BrokerSession& session = *static_cast<BrokerSession*>(self);
        if (level == MOSQ_LOG_ERR && session.m_firstLogged.isEmpty())
            session.m_firstLogged = text;
    });
    mosquitto_int_option(m_client, MOSQ_OPT_TCP_NODELAY, 1);
}

BrokerSession::~BrokerSession()
{
    mosquitto_destroy(m_client); // Without a DISCONNECT, so that the broker publishes the will.
}

Result<> BrokerSession::outcomeOf(int code) const
{
    if (m_connectAnswer.value_or(0) != 0)
        return fail(ErrorCode::Unavailable, mosquitto_connack_string(*m_connectAnswer));
    if (code != MOSQ_ERR_SUCCESS)
        return fail(ErrorCode::Unavailable,
                    m_firstLogged.isEmpty() ? QString(mosquitto_strerror(code)) : m_firstLogged);
    return {};
}

Result<> BrokerSession::runUntil(const std::function<bool()>& isDone)
{
    m_deadline.setRemainingTime(patience);
    while (!isDone()) {
        if (m_deadline.hasExpired() || m_isCancelled())
            return fail(ErrorCode::Unavailable,
                        m_firstLogged.isEmpty() ? Text::tr("It does not answer.") : m_firstLogged);
        if (Result<> ran = outcomeOf(mosquitto_loop(m_client, 100, 1)); !ran)
            return ran;
    }
    return {};
}

Result<> BrokerSession::connect()
{
    constexpr int keepAliveSeconds = 20;
    constexpr std::string_view will = "offline";
    const QUrl url(m_config.url);
    const bool isSecure = url.scheme() == "mqtts";
    int code = mosquitto_will_set(m_client, (m_prefix + "status").c_str(), will.size(), will.data(), 1, true);
    if (code == MOSQ_ERR_SUCCESS && !url.userName().isEmpty())
        code = mosquitto_username_pw_set(m_client, qUtf8Printable(url.userName()),
                                         url.password().isEmpty() ? nullptr : qUtf8Printable(url.password()));
    if (isSecure && !m_config.authorityFile.isEmpty() && !QFileInfo(m_config.authorityFile).isReadable())
        return fail(Text::tr("%1 cannot be read.").arg(m_config.authorityFile));
    if (code == MOSQ_ERR_SUCCESS && isSecure)
        code = m_config.authorityFile.isEmpty() ? mosquitto_int_option(m_client, MOSQ_OPT_TLS_USE_OS_CERTS, 1)
                                                : mosquitto_tls_set(m_client, qUtf8Printable(m_config.authorityFile),
                                                                    nullptr, nullptr, nullptr, nullptr);
    if (code == MOSQ_ERR_SUCCESS)
        code = mosquitto_connect_async(m_client, qPrintable(url.host(QUrl::FullyEncoded)),
                                       url.port(isSecure ? 8883 : 1883), keepAliveSeconds);
    return outcomeOf(code)
        .and_then([this] { return runUntil([this] { return m_connectAnswer.has_value(); }); })
        .and_then([this] { return publish({{"status", "online", true}}); });
}

Result<> BrokerSession::publish(const std::vector<MqttMessage>& messages)
{
    // The library searches its whole queue at each acknowledgement.
    constexpr std::size_t mostQueued = 100;
    for (const auto& [topic, payload, isRetained] : messages) {
        ++m_unacknowledged;
        const int code = mosquitto_publish(m_client, nullptr, (m_prefix + topic).c_str(),
                                           static_cast<int>(payload.size()), payload.data(), 1, isRetained);
        if (Result<> taken =
                outcomeOf(code).and_then([this] { return runUntil([this] { return m_unacknowledged < mostQueued; }); });
            !taken)
            return taken;
    }
    return runUntil([this] { return m_unacknowledged == 0; });
}

Result<> BrokerSession::poll()
{
    return outcomeOf(mosquitto_loop(m_client, 0, 1));
}

} // namespace meshdeck::service
