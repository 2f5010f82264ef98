#include "app/service/runtime/store_thread.h"

#include "app/net/log.h"
#include "models/store/relocation.h"

namespace meshdeck::service {

StoreThread::StoreThread(store::Database database, std::optional<store::Fence> fence)
    : m_database(std::move(database)), m_fence(fence), m_thread([this] { run(); })
{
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

Result<> StoreThread::commit(const std::vector<Batch>& group)
{
    const auto work = [&]() -> Result<> {
        for (const Batch& batch : group) {
            for (const auto& write : batch.writes) {
                if (auto written = write(m_database); !written)
                    return written;
            }
        }
        return {};
    };
    return m_fence ? m_fence->commit(m_database, work) : m_database.transaction(work);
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
        }
        const Result<> committed = commit(group);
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
            if (!committed && !m_problem)
                qCCritical(net::storeLog).noquote() << committed.error().message;
            if (committed && m_problem)
                qCInfo(net::storeLog).noquote() << Text::tr("Changes are stored again.");
            m_problem = committed ? std::nullopt : std::optional(committed.error());
            last &= !committed || m_waiting.empty();
            if (!committed)
                collect(m_waiting);
        }
        if (committed) {
            for (const Batch& batch : std::exchange(group, {})) {
                for (const auto& then : batch.afterCommit)
                    then();
            }
        }
        for (const auto& tell : toTell)
            tell(committed);
    }
}

} // namespace meshdeck::service
