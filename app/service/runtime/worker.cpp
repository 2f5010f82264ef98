#include "app/service/runtime/worker.h"

#include "models/store/service_tables.h"

namespace meshdeck::service {

Worker::Worker(StoreThread& store, Uptime uptime, bool keepsTime)
    : m_store(store), m_uptimeAtStart(uptime), m_keepsTime(keepsTime)
{
}

void Worker::start()
{
    m_loop.start("coap-worker", [this] { return turn(); });
}

void Worker::stop()
{
    m_loop.post([this] { m_isStopping = true; });
    m_loop.stop();
}

Duration Worker::sinceStart() const
{
    return std::chrono::floor<Duration>(std::chrono::steady_clock::now() - m_started);
}

Now Worker::now() const
{
    const auto elapsed = std::chrono::floor<Micros>(std::chrono::steady_clock::now() - m_started);
    return {wallClock(), m_uptimeAtStart + std::chrono::floor<Duration>(elapsed), elapsed % 1ms};
}

Duration Worker::turn()
{
    const Now current = now();
    m_clock.advance(current);
    Batch batch;
    Deadline next = current.running + 1min;
    for (const Step& step : m_steps)
        next = earliest(next, step(current, batch));

    Batch extra = std::exchange(m_extra, {});
    batch.isAwaited |= !extra.afterCommit.empty() || !extra.afterAttempt.empty();
    std::ranges::move(extra.writes, std::back_inserter(batch.writes));
    std::ranges::move(extra.expendableWrites, std::back_inserter(batch.expendableWrites));
    std::ranges::move(extra.ifDiscarded, std::back_inserter(batch.ifDiscarded));
    std::ranges::move(extra.afterCommit, std::back_inserter(batch.afterCommit));
    std::ranges::move(extra.afterAttempt, std::back_inserter(batch.afterAttempt));
    if (m_keepsTime && batch.hasWrites())
        batch.writes.emplace_back(
            [current](store::Database& database) { return store::saveUptime(database, current.running); });
    if (batch.hasWrites() || !batch.afterCommit.empty() || !batch.afterAttempt.empty())
        m_store.submit(std::move(batch));
    return *next - now().running;
}

} // namespace meshdeck::service
