#pragma once

#include "models/store/database.h"

#include "models/store/cluster_tables.h"
#include <atomic>
#include <condition_variable>
#include <mutex>
#include <thread>

namespace meshdeck::service {

/// Writes that are committed together, and what may happen only once they are.
struct Batch {
    std::vector<std::function<Result<>(store::Database&)>> writes;
    std::vector<std::function<void()>> afterCommit; ///< Run in order, on the store thread.
    /// Run once: after those, or as soon as this batch or one before it has failed to be stored.
    std::vector<std::function<void(const Result<>&)>> afterAttempt;
    bool isAwaited = false; ///< Someone waits for an answer, so do not wait for more.
};

/// Commits batches in groups. After a failure, such as a full disk, it keeps them and tries again.
class StoreThread {
public:
    StoreThread(store::Database database, std::optional<store::Fence> fence);
    ~StoreThread() { stop(); }
    Q_DISABLE_COPY_MOVE(StoreThread)

    void submit(Batch batch);
    /// Commits what is waiting, if it can, and ends the thread.
    void stop();
    /// After `stop`, once nothing else of this process reads the database.
    void checkpoint();

    /// Why the last commit failed, if it did.
    [[nodiscard]] std::optional<Error> problem() const;

private:
    void run();
    [[nodiscard]] Result<> commit(const std::vector<Batch>& group);

    store::Database m_database;
    std::optional<store::Fence> m_fence;
    mutable std::mutex m_mutex;
    std::condition_variable m_wake;
    std::vector<Batch> m_waiting;
    std::optional<Error> m_problem;
    bool m_awaited = false;
    bool m_stopping = false;
    std::thread m_thread;
};

} // namespace meshdeck::service
