#include "app/service/runtime/store_thread.h"

#include "app/net/log.h"
#include "models/store/relocation.h"

namespace meshdeck::service {
namespace {

bool isRefusal(const Result<>& result)
{
    return !result && result.error().code != ErrorCode::Unavailable;
}

} // namespace

StoreThread::StoreThread(store::Database database, std::optional<store::Fence> fence)
    : m_database(std::move(database)), m_fence(std::move(fence)), m_thread([this] { run(); })
{
    m_database.limitSilence(2min);
    pthread_setname_np(m_thread.native_handle(), "store");
}

void StoreThread::submit(Batch batch)
{
    const std::scoped_lock lock(m_mutex);
    m_awaited |= batch.isAwaited;
    m_waiting.push_back(std::move(batch));
    if (m_awaited || m_waiting.size() == 1)
        m_wake.notify_one();
}

void StoreThread::stop()
{
    m_database.limitSilence(10s);
    {
        const std::scoped_lock lock(m_mutex);
        m_stopping = true;
    }
    m_wake.notify_one();
    if (m_thread.joinable())
        m_thread.join();
}

void StoreThread::checkpoint()
{
    if (const Result<> done = store::checkpoint(m_database); !done)
        qCWarning(net::storeLog).noquote() << done.error().message;
}

std::optional<Error> StoreThread::problem() const
{
    const std::scoped_lock lock(m_mutex);
    return m_problem;
}

bool StoreThread::isBehind() const
{
    const std::scoped_lock lock(m_mutex);
    return m_problem || m_commitDue.hasExpired();
}

std::optional<Error> StoreThread::refusal() const
{
    const std::scoped_lock lock(m_mutex);
    return m_problem && isRefusal(fail(*m_problem)) ? m_problem : std::nullopt;
}

StoreThread::LeftOut StoreThread::leftOut() const
{
    const std::scoped_lock lock(m_mutex);
    return m_leftOut;
}

StoreThread::Commits StoreThread::commits() const
{
    const std::scoped_lock lock(m_mutex);
    return m_commits;
}

Result<> StoreThread::transaction(const Write& work)
{
    const auto run = [&] { return work(m_database); };
    const auto began = std::chrono::steady_clock::now();
    Result<> committed = m_fence ? m_fence->commit(m_database, run) : m_database.transaction(run);
    if (committed) {
        const std::scoped_lock lock(m_mutex);
        ++m_commits.count;
        m_commits.time += std::chrono::floor<Micros>(std::chrono::steady_clock::now() - began);
    }
    return committed;
}

Result<> StoreThread::commit(const std::vector<Batch>& group)
{
    return transaction([&](store::Database& database) -> Result<> {
        for (const Batch& batch : group) {
            for (const std::vector<Write>* writes : {&batch.expendableWrites, &batch.writes}) {
                for (const Write& write : *writes) {
                    if (auto written = write(database); !written)
                        return written;
                }
            }
        }
        return {};
    });
}

Result<> StoreThread::commitWhatIsAccepted(std::vector<Batch>& group)
{
    if (const auto refused = refusal())
        return fail(*refused);
    if (m_suspects.empty()) {
        if (Result<> committed = commit(group); !isRefusal(committed))
            return committed;
        for (Batch& batch : group) {
            std::ranges::move(batch.expendableWrites, std::back_inserter(m_suspects));
            batch.expendableWrites.clear();
        }
    }
    for (; !m_suspects.empty(); m_suspects.pop_front()) {
        Result<> written = transaction(m_suspects.front());
        if (written)
            continue;
        if (!isRefusal(written))
            return written;
        const std::scoped_lock lock(m_mutex);
        m_leftOut = {m_leftOut.count + 1, written.error().message};
    }
    return commit(group);
}

void StoreThread::noteOutcome(const Result<>& committed)
{
    if (!committed && (!m_problem || m_problem->code != committed.error().code))
        qCCritical(net::storeLog).noquote() << committed.error().message;
    if (committed && m_problem)
        qCInfo(net::storeLog).noquote() << Text::tr("Changes are stored again.");
    m_problem = committed ? std::nullopt : std::optional(committed.error());
    m_commitDue = QDeadlineTimer::Forever;
}

void StoreThread::run()
{
    std::vector<Batch> group;
    for (bool last = false; !last;) {
        {
            std::unique_lock lock(m_mutex);
            // Reports that nobody waits for gather for a moment, to spare the disk.
            m_wake.wait_for(lock, m_problem ? 1000ms : 40ms,
                            [this] { return m_stopping || (m_awaited && !m_problem); });
            m_wake.wait(lock, [&] { return m_stopping || !m_waiting.empty() || !group.empty(); });
            if (group.empty()) { // One that has failed is tried again as it was.
                group.swap(m_waiting);
                m_awaited = false;
            }
            last = m_stopping;
            m_commitDue.setRemainingTime(1s);
        }
        const Result<> committed = commitWhatIsAccepted(group);
        std::vector<std::function<void(const Result<>&)>> toTell;
        const auto collect = [&toTell](std::vector<Batch>& batches) {
            for (Batch& batch : batches) {
                std::ranges::move(batch.afterAttempt, std::back_inserter(toTell));
                batch.afterAttempt.clear();
            }
        };
        collect(group);
        {
            const std::scoped_lock lock(m_mutex);
            noteOutcome(committed);
            last &= !committed || m_waiting.empty();
            if (!committed)
                collect(m_waiting);
            if (isRefusal(committed)) {
                std::ranges::move(m_waiting, std::back_inserter(group));
                m_waiting.clear();
            }
        }
        if (committed) {
            for (const Batch& batch : std::exchange(group, {})) {
                for (const auto& then : batch.afterCommit)
                    then();
            }
        } else if (isRefusal(committed)) {
            for (const Batch& batch : std::exchange(group, {})) {
                for (const auto& then : batch.ifDiscarded)
                    then(committed.error());
            }
        }
        for (const auto& tell : toTell)
            tell(committed);
    }
}

} // namespace meshdeck::service
