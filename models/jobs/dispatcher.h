#pragma once

#include "models/jobs/device_job.h"
#include "models/jobs/stored_job.h"

#include <deque>

namespace meshdeck::jobs {

/// Runs jobs in the turns that each PAN gives them, and keeps their results.
/// What it sends must not leave before its changes are stored, which the manager's outbox sees to.
class Dispatcher {
public:
    static constexpr std::size_t maxDevicesInJob = 200'000;
    static constexpr std::size_t maxJobs = 200;
    static constexpr std::size_t maxResults = 500'000;

    Dispatcher(const JobAccess& access, fleet::MulticastOf multicastOf);
    Q_DISABLE_COPY_MOVE(Dispatcher)

    /// Takes over the stored jobs. Unless it `listens` for devices, it sends nothing for them.
    void resume(const std::vector<StoredJob>& stored, bool listens, Now now);
    Result<api::Job> start(const api::Command& command, const std::vector<Eui64>& eids, Now now);
    Result<api::Job> cancel(std::uint32_t id);
    [[nodiscard]] Result<api::GetJob::Reply> get(const api::GetJob& request) const;
    [[nodiscard]] api::ListJobs::Reply list() const;

    /// While it is held, it sends nothing more. Afterwards it goes on at its pace.
    void hold(bool isHeld) { m_isHeld = isHeld; }
    Deadline advance(Now now);
    [[nodiscard]] JobChanges takeChanges();

private:
    using Micros = std::chrono::microseconds;
    using Step = std::function<void(Now)>;

    struct Target {
        Eui64 eid;
        bool isBegun = false;
        bool isAwaited = false; ///< It goes on when the device next reports.
        std::unique_ptr<api::JobResult> result;
    };
    struct Job {
        api::Job record;
        std::shared_ptr<const CheckedCommand> checked;
        fleet::Sender sender;
        std::vector<Target> targets;
        bool isExpired = false;

        /// Until when it waits for devices.
        [[nodiscard]] Instant expiry() const
        {
            return fromUnixMillis(record.started_ms()) + Seconds(record.command().wait_s());
        }
    };
    struct Turn {
        std::uint32_t job = 0;
        std::uint32_t target = 0;
        Step step; ///< Empty to begin.
    };
    struct PanQueue {
        std::deque<Turn> begun;                          ///< They go first.
        std::map<std::uint32_t, std::deque<Turn>> fresh; ///< By job; the newest goes first.
        Micros freeAt{};
    };
    /// Jobs with a rate of their own share a queue in each PAN, and so do those for one device.
    using QueueId = std::pair<std::int32_t, fleet::Sender>;

    Job& adopt(const api::Job& record, CheckedCommand checked, const std::vector<Eui64>& eids);
    [[nodiscard]] QueueId queueOf(const Job& job, Eui64 eid) const;
    bool makeRoom(std::size_t devices);
    std::map<Eui64, Uptime> pushByMulticast(const Job& job, Now now);
    Seconds spendOnMulticast(const Job& job, const std::vector<Eui64>& answering, Now now);
    void takeTurn(PanQueue& queue, Now now);
    [[nodiscard]] double backlogOf(const PanQueue& queue) const;
    void finish(std::uint32_t job, std::uint32_t target, const Result<api::JobResult>& result);
    void beginWith(Job& job, const Turn& turn, Now now);
    void resumeTarget(Job& job, std::uint32_t target, const api::JobResult* stored, bool listens);
    void awaitDevice(Job& job, std::uint32_t target);
    void stopAwaiting(Job& job, std::uint32_t target);
    void wake(Eui64 eid);
    /// Gives the time at which the next job expires.
    Deadline expire(Now now);

    JobAccess m_access;
    fleet::MulticastOf m_multicastOf;
    std::map<std::uint32_t, Job> m_jobs;
    std::uint32_t m_lastId = 0;
    std::map<QueueId, PanQueue> m_queues;
    std::vector<std::tuple<Duration, Eui64, Turn>> m_deferred; ///< Since the last advance.
    std::multimap<Uptime, std::pair<Eui64, Turn>> m_resting;
    std::map<Eui64, std::uint64_t> m_pushed; ///< The extras that a device's answer to a multicast would confirm.
    std::size_t m_underWay = 0;
    std::set<std::tuple<Eui64, std::uint32_t, std::uint32_t>> m_awaited; ///< With the job and the position in it.
    std::map<std::uint32_t, StoredJob> m_unstored;
    std::vector<std::uint32_t> m_forgotten;
    bool m_isHeld = false;
};

} // namespace meshdeck::jobs
