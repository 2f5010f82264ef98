#pragma once

#include "app/net/side_thread.h"
#include "app/service/modules/mqtt/broker_session.h"

namespace meshdeck::service {

/// Keeps a session with one broker, on a thread of its own, and connects again after a failure.
class BrokerLink {
public:
    static constexpr Duration longestPause = 10s;

    /// They are called on the link's thread. Each connection has a higher number than those before it.
    struct Hooks {
        std::function<void(std::uint64_t connection)> onConnected;
        std::function<void()> onDelivered;
        /// What has not been delivered by then is dropped.
        std::function<void(const QString& cause)> onLost;
    };

    explicit BrokerLink(Hooks hooks);

    /// Ends the present connection. Without a URL it makes no other.
    void connectTo(const MqttConfig& config);
    /// One batch at a time. It is dropped unless the connection still stands. Safe from any thread.
    void publish(std::uint64_t connection, std::vector<MqttMessage> batch);

private:
    class Shared;

    std::shared_ptr<Shared> m_shared;
    net::SideThread m_thread;
};

} // namespace meshdeck::service
