#include "app/service/modules/devices/devices.h"

#include "app/service/transport/csmp_endpoint.h"
#include "models/store/journal_tables.h"

namespace meshdeck::service {
namespace {

class JournalSweepModule final : public Module {
public:
    JournalSweepModule(Runtime& runtime, const fleet::Counters& counters)
        : m_runtime(runtime), m_counters(counters), m_due(runtime.now().running + 5s)
    {
    }

    Deadline advance(Now now)
    {
        if (now.running < m_due)
            return m_due;
        // More than has come in since the last sweep, so that it keeps up at any rate.
        const std::uint64_t received = m_counters.registrations + m_counters.reports;
        const auto slice = static_cast<std::int64_t>(500 + 2 * (received - m_received));
        m_received = received;
        m_due = now.running + (slice > 5000 ? 250ms : 2s);
        if (!m_runtime.storeProblem()) {
            const Instant time = m_runtime.worker().clock().retentionTime(now);
            m_runtime.onViewThread([this, slice, time](const ReadView& view) { sweep(view, time, slice); });
        }
        return m_due;
    }

private:
    using JournalSweeper = store::JournalSweeper;

    /// On the view thread, whose devices are those that are stored.
    void sweep(const ReadView& view, Instant time, std::int64_t slice)
    {
        for (JournalSweeper& sweeper : m_sweepers) {
            auto runs = sweeper.find(view.database, view.devices, time, slice);
            if (!runs || runs->empty())
                continue;
            m_runtime.onWorker([this, sweeper, runs = std::move(*runs)] {
                m_runtime.worker().writeExpendable(
                    [sweeper, runs](store::Database& database) { return sweeper.remove(database, runs); });
            });
        }
    }

    Runtime& m_runtime;
    const fleet::Counters& m_counters;
    Uptime m_due;
    std::uint64_t m_received = 0;
    /// For the view thread.
    std::array<JournalSweeper, 2> m_sweepers{
        JournalSweeper(fleet::MessageKind::Registration, JournalSweeper::registrationRetention),
        JournalSweeper(fleet::MessageKind::Report, JournalSweeper::reportRetention)};
};

} // namespace

void addJournalSweep(Runtime& runtime, CsmpEndpoint& csmp)
{
    if (!runtime.listens())
        return;
    auto& sweep = runtime.add<JournalSweepModule>(runtime, csmp.nms().counters());
    runtime.worker().addStep([&sweep](Now now, Batch&) { return sweep.advance(now); });
}

} // namespace meshdeck::service
