#include "app/service/modules/monitoring/monitoring.h"

#include "app/cluster/membership.h"
#include "app/service/transport/csmp_endpoint.h"
#include "models/base/text.h"
#include "models/store/rewind.h"
#include "models/store/service_tables.h"

namespace meshdeck::service {
namespace {

/// Shows the `ServiceMonitor` how the service is doing, and stores that it runs.
class HealthModule final : public Module {
public:
    HealthModule(Runtime& runtime, CsmpEndpoint& csmp, events::EventLog& log, const cluster::Membership* membership)
        : monitor(log), name(membership ? toText(membership->name()) : QString()), m_runtime(runtime), m_csmp(csmp),
          m_membership(membership)
    {
    }

    Deadline step(Now now, Batch& batch)
    {
        if (m_hasStopped || m_runtime.storeThread().refusal()) // Then the next start tells what has happened.
            return {};
        if (m_runtime.worker().isStopping()) {
            m_hasStopped = true;
            monitor.noteStop(name, m_membership && m_membership->epoch() == 0, now);
            saveRun(now, batch);
            return {};
        }
        if (now.running >= m_nextCheck) {
            m_nextCheck = now.running + 1s;
            monitor.check(health(), now);
            if (now.running >= m_nextSave && !m_runtime.storeProblem())
                saveRun(now, batch);
        }
        return m_nextCheck;
    }

    monitoring::ServiceMonitor monitor;
    const QString name;

private:
    [[nodiscard]] monitoring::ServiceMonitor::Health health() const
    {
        const StoreThread::LeftOut leftOut = m_runtime.storeThread().leftOut();
        monitoring::ServiceMonitor::Health health{m_runtime.storeProblem(), m_csmp.problem(), m_csmp.traffic().shed,
                                                  leftOut.count, leftOut.lastCause};
        const cluster::Membership::View view = m_membership ? m_membership->view() : cluster::Membership::View();
        if (view.problem) {
            health.store = health.store.value_or(*view.problem);
            return health;
        }
        health.absent.emplace();
        for (const api::Member& member : view.members) {
            // One that has only just stopped may be restarting.
            if (Duration(member.silent_ms()) >= store::leaseTime && !member.transient() && !member.draining())
                *health.absent << toText(member.name());
        }
        return health;
    }

    void saveRun(Now now, Batch& batch)
    {
        m_nextSave = now.running + 5s;
        const monitoring::LastRun run{name, !m_hasStopped, now.wall, m_csmp.nms().liveness().deafUntil()};
        batch.isAwaited = true;
        batch.expendableWrites.emplace_back(
            [run](store::Database& database) { return store::saveLastRun(database, run); });
    }

    Runtime& m_runtime;
    CsmpEndpoint& m_csmp;
    const cluster::Membership* m_membership; ///< Null on SQLite.
    Uptime m_nextCheck{};
    Uptime m_nextSave{};
    bool m_hasStopped = false;
};

} // namespace

Result<> addServiceHealth(Runtime& runtime, CsmpEndpoint& csmp, events::EventLog& log,
                          const cluster::Membership* membership)
{
    if (!runtime.listens())
        return {};
    const auto last = store::loadLastRun(runtime.viewAtStart().database);
    if (!last)
        return fail(last);
    const auto failover = store::loadFailover(runtime.viewAtStart().database);
    if (!failover)
        return fail(failover);
    csmp.nms().liveness().noteDeaf(last->deafUntil);
    auto& subject = runtime.add<HealthModule>(runtime, csmp, log, membership);
    subject.monitor.noteStart(*last, subject.name, runtime.interruption, runtime.now());
    if (*failover != store::Failover::None) {
        subject.monitor.noteDatabaseFailover(*failover == store::Failover::LostCommits, runtime.now());
        runtime.worker().write(store::forgetFailover);
    }
    runtime.worker().addStep([&subject](Now now, Batch& batch) { return subject.step(now, batch); });
    return {};
}

} // namespace meshdeck::service
