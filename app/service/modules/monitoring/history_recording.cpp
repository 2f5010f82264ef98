#include "app/service/modules/monitoring/history_settings.h"
#include "app/service/modules/monitoring/monitoring.h"
#include "app/service/runtime/runtime.h"
#include "models/store/disk_space.h"
#include "models/store/history_tables.h"
#include "models/store/history_upkeep.h"

namespace meshdeck::service {
namespace {

/// Gives whether there is more to do.
Result<bool> keepUp(store::Database& database, const history::Retention& retention, Instant now, std::size_t bytes)
{
    const Result<bool> hadRemoved = store::deleteForgottenHistory(database);
    if (!hadRemoved)
        return fail(hadRemoved);
    const Result<bool> hasRuns = store::compactHistory(database, retention, now, bytes);
    if (!hasRuns)
        return fail(hasRuns);
    return store::shrink(database).map([&](bool hasPages) { return *hadRemoved || *hasRuns || hasPages; });
}

/// Writes the samples, and gives the store thread a share of the history's upkeep each second.
class RecordingModule final : public Module {
public:
    RecordingModule(Runtime& runtime, monitoring::Recorder& recorder) : m_runtime(runtime), m_recorder(recorder) {}

    Deadline step(Now now, Batch& batch)
    {
        if (now.running >= m_nextWrite || m_runtime.worker().isStopping())
            submitSamples(now, batch);
        if (!m_runtime.listens())
            return {};
        if (now.running >= m_nextUpkeep)
            submitUpkeep(now, batch);
        return m_recorder.hasSamples() ? std::min(m_nextWrite, m_nextUpkeep) : m_nextUpkeep;
    }

private:
    void submitSamples(Now now, Batch& batch)
    {
        std::vector<monitoring::Sample> samples = m_recorder.takeSamples();
        if (samples.empty())
            return;
        // Each write makes a run. A small fleet's charts follow at once, and a large one's runs are worth their keep.
        m_nextWrite = now.running + std::clamp<Duration>(10ms * std::ssize(samples), 200ms, 2s);
        m_written += samples.size();
        batch.expendableWrites.emplace_back([samples = std::move(samples)](store::Database& database) {
            return store::saveSamples(database, samples);
        });
    }

    void submitUpkeep(Now now, Batch& batch)
    {
        m_nextUpkeep = now.running + 1s;
        const bool isDue = m_written > 0 || m_hasMore || now.running >= m_lastUpkeep + 1min;
        if (!isDue || m_runtime.storeThread().isBehind())
            return;
        // A sample has about 25 bytes when it is fresh, and is merged four or five times.
        const std::size_t bytes = std::min<std::size_t>(250'000 + 150 * m_written, 4'000'000);
        m_written = 0;
        m_lastUpkeep = now.running;
        const history::Retention retention = m_runtime.currentSettings().of(historySettings());
        const Instant time = m_runtime.worker().clock().retentionTime(now);
        batch.expendableWrites.emplace_back([this, bytes, retention, time](store::Database& database) {
            return keepUp(database, retention, time, bytes).map([this](bool hasMore) { m_hasMore = hasMore; });
        });
    }

    Runtime& m_runtime;
    monitoring::Recorder& m_recorder;
    Uptime m_nextWrite{};
    Uptime m_nextUpkeep{};
    Uptime m_lastUpkeep{};
    std::size_t m_written = 0;
    std::atomic<bool> m_hasMore = true; ///< The store thread sets it.
};

} // namespace

void addHistoryRecording(Runtime& runtime, monitoring::Recorder& recorder)
{
    auto& recording = runtime.add<RecordingModule>(runtime, recorder);
    runtime.worker().addStep([&recording](Now now, Batch& batch) { return recording.step(now, batch); });
}

} // namespace meshdeck::service
