#include "app/service/modules/monitoring/alarm_settings.h"
#include "app/service/modules/monitoring/monitoring.h"
#include "app/service/runtime/runtime.h"
#include "models/monitoring/service_monitor.h"
#include "models/store/disk_space.h"

namespace meshdeck::service {
namespace {

/// Measures the database every ten seconds, on the view thread.
class DiskModule final : public Module {
public:
    DiskModule(Runtime& runtime, events::EventLog& log, const monitoring::DiskUse& measured)
        : m_runtime(runtime), m_monitor(log)
    {
        applyLimit(measured);
    }

    Deadline step(Now now)
    {
        if (now.running >= m_nextLook && !m_isLooking && !m_runtime.worker().isStopping()) {
            m_isLooking = true;
            m_runtime.onViewThread([this](const ReadView& view) {
                m_runtime.onWorker(
                    [this, measured = store::measureDiskUse(view.database, wallClock())] { take(measured); });
            });
        }
        return m_isLooking ? Deadline() : m_nextLook;
    }

    monitoring::DiskUse use;

private:
    void applyLimit(const monitoring::DiskUse& measured)
    {
        use = measured;
        const std::int64_t limit = m_runtime.currentSettings().of(alarmSettings()).databaseLimit * 1'000'000'000LL;
        if (limit > 0)
            use.free = std::clamp<std::int64_t>(limit - use.bytes, 0, use.free.value_or(limit));
    }

    /// If the database cannot be read, the alarm about the store says so.
    void take(const Result<monitoring::DiskUse>& measured)
    {
        const Now now = m_runtime.now();
        m_isLooking = false;
        m_nextLook = now.running + 10s;
        if (!measured)
            return;
        applyLimit(*measured);
        m_monitor.checkDisk(use, now);
        if (now.running < m_nextSave || m_runtime.storeProblem())
            return;
        m_nextSave = now.running + 20min;
        m_runtime.worker().writeExpendable([bytes = use.bytes, now](store::Database& database) {
            return store::saveDiskUse(database, bytes, now.wall);
        });
    }

    Runtime& m_runtime;
    monitoring::ServiceMonitor m_monitor;
    Uptime m_nextLook{};
    Uptime m_nextSave{};
    bool m_isLooking = false;
};

} // namespace

Result<const monitoring::DiskUse*> addDiskWatch(Runtime& runtime, events::EventLog& log)
{
    const auto measured = store::measureDiskUse(runtime.viewAtStart().database, wallClock());
    if (!measured)
        return fail(measured);
    auto& disk = runtime.add<DiskModule>(runtime, log, *measured);
    if (runtime.listens())
        runtime.worker().addStep([&disk](Now now, Batch&) { return disk.step(now); });
    return &disk.use;
}

} // namespace meshdeck::service
