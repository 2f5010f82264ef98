#include "models/base/text.h"
#include "models/jobs/dispatcher.h"

// How jobs wait: for devices that are away, and across a restart of the service.
namespace meshdeck::jobs {
namespace {

/// A command that waits for no device was meant for now. After a longer stop of the service, its rest is not sent.
constexpr Duration longestInterruption = 1h;

Error expiredError()
{
    return {Text::tr("The command expired before the device could be reached."), ErrorCode::Unavailable};
}

} // namespace

void Dispatcher::awaitDevice(Job& job, std::uint32_t target)
{
    Target& own = job.targets[target];
    if (std::exchange(own.isBegun, false))
        --m_underWay;
    own.isAwaited = true;
    m_awaited.emplace(own.eid, job.record.id(), target);
    job.record.set_awaited(job.record.awaited() + 1);
    m_unstored.try_emplace(job.record.id());
}

void Dispatcher::stopAwaiting(Job& job, std::uint32_t target)
{
    Target& own = job.targets[target];
    if (!std::exchange(own.isAwaited, false))
        return;
    m_awaited.erase({own.eid, job.record.id(), target});
    job.record.set_awaited(job.record.awaited() - 1);
    m_unstored.try_emplace(job.record.id());
}

void Dispatcher::wake(Eui64 eid)
{
    auto entry = m_awaited.lower_bound({eid, 0, 0});
    while (entry != m_awaited.end() && std::get<Eui64>(*entry) == eid) {
        const auto [same, id, target] = *entry++;
        Job& job = m_jobs.at(id);
        stopAwaiting(job, target);
        m_queues[queueOf(job, same)].begun.push_back({id, target}); // Ahead of the others, while it is awake.
    }
}

Deadline Dispatcher::expire(Now now)
{
    Deadline next;
    for (auto& [id, job] : m_jobs) {
        if (job.record.done() || job.record.command().wait_s() == 0 || job.isExpired)
            continue;
        if (now.wall < job.expiry()) {
            next = earliest(next, now.running + (job.expiry() - now.wall));
            continue;
        }
        job.isExpired = true;
        for (std::uint32_t target = 0; target < job.targets.size(); ++target) {
            if (!job.targets[target].result && !job.targets[target].isBegun)
                finish(id, target, fail(expiredError()));
        }
    }
    return next;
}

void Dispatcher::resumeTarget(Job& job, std::uint32_t target, const api::JobResult* stored, bool listens)
{
    const std::uint32_t id = job.record.id();
    if (stored && stored->outcome() != api::JobResult::WAITING) {
        job.targets[target].result = std::make_unique<api::JobResult>(*stored);
    } else if (stored) {
        finish(id, target, fail(Text::tr("The service stopped as it sent this. The device may have obeyed.")));
    } else if (listens) {
        m_queues[queueOf(job, job.targets[target].eid)].fresh[id].push_back({id, target});
    } else {
        awaitDevice(job, target);
    }
}

void Dispatcher::resume(const std::vector<StoredJob>& stored, bool listens, Now now)
{
    for (const auto& [record, eids, results] : stored) {
        m_lastId = std::max(m_lastId, record.id());
        const auto checked = CheckedCommand::of(record.command());
        Job& job = adopt(record, checked.value_or(CheckedCommand()), eids);
        job.record.set_awaited(0);
        const Instant lastChance =
            record.command().wait_s() > 0 ? job.expiry() : fromUnixMillis(record.active_ms()) + longestInterruption;
        for (std::uint32_t target = 0; target < eids.size(); ++target) {
            const auto result = results.find(target);
            if (result == results.end() && !record.stopped() && (!checked || now.wall > lastChance))
                finish(record.id(), target, fail(checked ? expiredError() : checked.error()));
            else
                resumeTarget(job, target, result == results.end() ? nullptr : &result->second, listens);
        }
        if (record.stopped() && !job.record.done())
            std::ignore = cancel(record.id());
    }
}

JobChanges Dispatcher::takeChanges()
{
    JobChanges changes{.forgotten = std::exchange(m_forgotten, {})};
    for (auto& [id, change] : std::exchange(m_unstored, {})) {
        change.record = m_jobs.at(id).record;
        changes.changed.push_back(std::move(change));
    }
    return changes;
}

} // namespace meshdeck::jobs
