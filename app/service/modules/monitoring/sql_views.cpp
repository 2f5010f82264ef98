#include "app/service/modules/monitoring/history_settings.h"
#include "app/service/modules/monitoring/monitoring.h"
#include "app/service/runtime/runtime.h"
#include "models/store/view_tables.h"

#include <QRandomGenerator>

namespace meshdeck::service {
namespace {

/// Each second, works out on the view thread a share of what the views lack, and has it written.
class SqlViewModule final : public Module {
public:
    explicit SqlViewModule(Runtime& runtime)
        : m_runtime(runtime), m_scanner(static_cast<std::int64_t>(QRandomGenerator::system()->generate64()))
    {
    }

    Deadline step(Now now)
    {
        if (now.running < m_due)
            return m_due;
        m_due = now.running + 1s;
        if (m_isBusy || m_runtime.storeThread().isBehind())
            return m_due;
        m_isBusy = true;
        const Instant oldest =
            m_runtime.worker().clock().retentionTime(now) - m_runtime.currentSettings().of(historySettings()).days;
        m_runtime.onViewThread([this, now, oldest](const ReadView& view) {
            m_runtime.onWorker([this, writes = findWrites(view, now, oldest)] {
                for (const Write& write : writes)
                    m_runtime.worker().writeExpendable(write);
                m_runtime.worker().afterAttempt([this](const Result<>&) { m_isBusy = false; });
            });
        });
        return m_due;
    }

private:
    /// On the view thread.
    std::vector<Write> findWrites(const ReadView& view, Now now, Instant oldest)
    {
        constexpr std::size_t secondsInRound = 20;
        constexpr std::size_t rowsASecond = 10'000;
        std::vector<Write> writes;
        auto changes =
            m_scanner.scan(view.devices, view.groups, 1000 + view.devices.size() / secondsInRound, rowsASecond);
        if (!changes.rows.empty() || !changes.removed.empty() || changes.completedRound)
            writes.emplace_back([changes = std::move(changes)](store::Database& database) {
                return store::saveDeviceView(database, changes);
            });
        if (now.running >= m_nextEvents) {
            m_nextEvents = now.running + 5s;
            writes.emplace_back(store::refreshEventView);
        }
        if (auto day = now.running >= m_nextDay ? countNextDay(view, now) : std::nullopt)
            writes.emplace_back([day = std::move(*day), oldest](store::Database& database) {
                return store::saveDay(database, day, oldest);
            });
        return writes;
    }

    /// Catches up with a day each second, and then counts today again and again. A failure is tried again.
    std::optional<store::DayOfAvailability> countNextDay(const ReadView& view, Now now)
    {
        const Result<std::int64_t> day = m_day ? *m_day : store::firstDayToCount(view.database, now.wall);
        auto counted = day.and_then([&](std::int64_t number) {
            return store::countDay(view.database, view.devices, view.filterNames(), number);
        });
        if (!counted)
            return std::nullopt;
        const bool isOver = Instant((*day + 1) * 24h) + 20s < now.wall; // By then its last watched time is stored.
        m_day = std::min<std::int64_t>(isOver ? *day + 1 : *day, now.wall.time_since_epoch() / 24h);
        m_nextDay = now.running + (isOver ? 0s : std::min<Duration>(5s + Duration(view.devices.size() / 25), 45s));
        return std::move(*counted);
    }

    Runtime& m_runtime;
    Uptime m_due{};
    std::atomic<bool> m_isBusy = false;
    // These are for the view thread.
    store::DeviceViewScanner m_scanner;
    Uptime m_nextEvents{};
    Uptime m_nextDay{};
    std::optional<std::int64_t> m_day;
};

} // namespace

void addSqlViews(Runtime& runtime)
{
    if (!runtime.listens() || !runtime.viewAtStart().database.isShared())
        return;
    auto& views = runtime.add<SqlViewModule>(runtime);
    runtime.worker().addStep([&views](Now now, Batch&) { return views.step(now); });
}

} // namespace meshdeck::service
