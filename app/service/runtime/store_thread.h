#pragma once

#include "models/store/database.h"

#include "models/store/cluster_tables.h"
#include <QDeadlineTimer>
#include <atomic>
#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>

namespace meshdeck::service {

using Write = std::function<Result<>(store::Database&)>;

/// Writes that are committed together, and what may happen only once they are.
struct Batch {
    std::vector<Write> writes;
    /// Of logs and history, which no engine reads back. One that the database refuses is left out. They run first.
    std::vector<Write> expendableWrites;
    std::vector<std::function<void()>> afterCommit; ///< Run in order, on the store thread.
    /// Run once: after those, or as soon as this batch or one before it has failed to be stored.
    std::vector<std::function<void(const Result<>&)>> afterAttempt;
    /// Run in place of `afterCommit` if the batch will never be stored.
    std::vector<std::function<void(const Error&)>> ifDiscarded;
    bool isAwaited = false; ///< Someone waits for an answer, so do not wait for more.

    [[nodiscard]] bool hasWrites() const { return !writes.empty() || !expendableWrites.empty(); }
};

/// Commits batches in groups. After a failure, such as a full disk, it keeps them and tries again. If the
/// database refuses a write for good, the engines hold what it never will. Then that batch and all later ones are
/// discarded, and the service has to load its state again.
class StoreThread {
public:
    /// Of expendable writes.
    struct LeftOut {
        std::uint64_t count = 0;
        QString lastCause;
    };

    struct Commits {
        std::uint64_t count = 0;
        Micros time{};
    };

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
    /// Whether a commit has failed, or has been waited for longer than a second.
    [[nodiscard]] bool isBehind() const;
    /// Why it discards batches, once it does.
    [[nodiscard]] std::optional<Error> refusal() const;
    [[nodiscard]] LeftOut leftOut() const;
    /// Those that have succeeded.
    [[nodiscard]] Commits commits() const;

private:
    void run();
    [[nodiscard]] Result<> transaction(const Write& work);
    [[nodiscard]] Result<> commit(const std::vector<Batch>& group);
    [[nodiscard]] Result<> commitWhatIsAccepted(std::vector<Batch>& group);
    /// With the mutex held.
    void noteOutcome(const Result<>& committed);

    store::Database m_database;
    std::optional<store::Fence> m_fence;
    mutable std::mutex m_mutex;
    std::condition_variable m_wake;
    std::vector<Batch> m_waiting;
    std::optional<Error> m_problem;
    QDeadlineTimer m_commitDue{QDeadlineTimer::Forever};
    std::deque<Write> m_suspects; ///< Expendable writes of a refused group, which are tried one by one.
    LeftOut m_leftOut;
    Commits m_commits;
    bool m_awaited = false;
    bool m_stopping = false;
    std::thread m_thread;
};

} // namespace meshdeck::service
