#pragma once

#include "app/service/modules/mqtt/mqtt_settings.h"
#include "models/base/time.h"

#include <QDeadlineTimer>

struct mosquitto;

namespace meshdeck::service {

struct MqttMessage {
    std::string topic; ///< Below the prefix.
    std::string payload;
    bool isRetained = false;
};

/// One connection to a broker, with MQTT 3.1.1 and QoS 1. Its calls block, and a name lookup can hang.
class BrokerSession {
public:
    /// For the connection, and for each acknowledgement.
    static constexpr Duration patience = 15s;

    /// `isCancelled` ends a wait early.
    BrokerSession(const MqttConfig& config, std::function<bool()> isCancelled);
    ~BrokerSession();
    Q_DISABLE_COPY_MOVE(BrokerSession)

    /// It leaves the will `offline` at the topic `status`, and publishes `online` there.
    [[nodiscard]] Result<> connect();
    /// Returns when the broker has acknowledged them all.
    [[nodiscard]] Result<> publish(const std::vector<MqttMessage>& messages);
    /// Keeps the connection alive, and waits for nothing.
    [[nodiscard]] Result<> poll();

private:
    [[nodiscard]] Result<> outcomeOf(int code) const;
    [[nodiscard]] Result<> runUntil(const std::function<bool()>& isDone);

    MqttConfig m_config;
    std::string m_prefix;
    std::function<bool()> m_isCancelled;
    mosquitto* m_client;
    std::optional<int> m_connectAnswer;
    std::size_t m_unacknowledged = 0;
    QDeadlineTimer m_deadline;
    QString m_firstLogged;
};

} // namespace meshdeck::service
