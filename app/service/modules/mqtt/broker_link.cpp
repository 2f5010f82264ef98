#include "app/service/modules/mqtt/broker_link.h"

namespace meshdeck::service {

class BrokerLink::Shared {
public:
    explicit Shared(Hooks hooks) : m_hooks(std::move(hooks)) {}

    void work(net::SideThread::Link& link)
    {
        while (!link.isStopping()) {
            std::unique_lock lock(mutex);
            const MqttConfig wanted = config;
            isReconfigured = false;
            lock.unlock();
            if (wanted.url.isEmpty()) {
                link.sleep(1min);
                continue;
            }
            const Result<> ended = runSession(link, wanted);
            if (ended || isReconfigured)
                continue;
            link.tell([&] { m_hooks.onLost(ended.error().message); });
            link.sleep(m_pause);
            m_pause = std::min(2 * m_pause, longestPause);
        }
    }

    std::mutex mutex;
    MqttConfig config;
    std::atomic<bool> isReconfigured = false;
    std::uint64_t connection = 0;
    std::optional<std::vector<MqttMessage>> batch;

private:
    Result<> runSession(net::SideThread::Link& link, const MqttConfig& wanted)
    {
        const auto isCancelled = [&] { return isReconfigured || link.isStopping(); };
        BrokerSession session(wanted, isCancelled);
        Result<> outcome = session.connect();
        if (!outcome)
            return outcome;
        const std::uint64_t number = beginConnection();
        link.tell([&] { m_hooks.onConnected(number); });
        while (outcome && !isCancelled()) {
            if (const auto messages = takeBatch()) {
                outcome = session.publish(*messages);
                if (outcome) {
                    m_pause = firstPause;
                    link.tell(m_hooks.onDelivered);
                }
            } else {
                link.sleep(200ms);
                outcome = session.poll();
            }
        }
        return outcome;
    }

    std::uint64_t beginConnection()
    {
        const std::scoped_lock lock(mutex);
        batch.reset();
        return ++connection;
    }

    std::optional<std::vector<MqttMessage>> takeBatch()
    {
        const std::scoped_lock lock(mutex);
        return std::exchange(batch, std::nullopt);
    }

    static constexpr Duration firstPause = 500ms;

    Hooks m_hooks;
    Duration m_pause = firstPause;
};

BrokerLink::BrokerLink(Hooks hooks)
    : m_shared(std::make_shared<Shared>(std::move(hooks))),
      m_thread("mqtt", [shared = m_shared](net::SideThread::Link& link) { shared->work(link); })
{
}

void BrokerLink::connectTo(const MqttConfig& config)
{
    const std::scoped_lock lock(m_shared->mutex);
    m_shared->config = config;
    m_shared->isReconfigured = true;
    m_thread.wake();
}

void BrokerLink::publish(std::uint64_t connection, std::vector<MqttMessage> batch)
{
    const std::scoped_lock lock(m_shared->mutex);
    if (connection != m_shared->connection)
        return;
    m_shared->batch = std::move(batch);
    m_thread.wake();
}

} // namespace meshdeck::service
