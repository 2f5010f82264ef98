#pragma once

#include "app/net/event_loop.h"
#include "app/service/runtime/store_thread.h"
#include "models/monitoring/clock_watch.h"

namespace meshdeck::service {

/// The CoAP worker thread, on which every protocol engine runs, and the service's clock.
class Worker {
public:
    /// Advances one engine, adds its changes to the batch, and says when it next wants to run.
    using Step = std::function<Deadline(Now, Batch&)>;

    /// A service that only runs for one command does not keep time: no device could have reached it.
    Worker(StoreThread& store, Uptime uptime, bool keepsTime);

    /// Steps run last to first, so that an engine's output is collected in the same turn by those it builds on.
    void addStep(Step step) { m_steps.insert(m_steps.begin(), std::move(step)); }
    void start();
    /// After one more turn, in which engines give up what they hold back.
    void stop();
    [[nodiscard]] bool isStopping() const { return m_isStopping; }

    [[nodiscard]] Now now() const;
    [[nodiscard]] Duration sinceStart() const;
    [[nodiscard]] monitoring::ClockWatch& clock() { return m_clock; }
    [[nodiscard]] net::EventLoop& loop() { return m_loop; }

    /// These are for the worker thread. They join the current turn's batch, after the engines' changes.
    void write(Write write) { m_extra.writes.push_back(std::move(write)); }
    void writeExpendable(Write write) { m_extra.expendableWrites.push_back(std::move(write)); }
    void ifDiscarded(std::function<void(const Error&)> then) { m_extra.ifDiscarded.push_back(std::move(then)); }
    void afterCommit(std::function<void()> then) { m_extra.afterCommit.push_back(std::move(then)); }
    void afterAttempt(std::function<void(const Result<>&)> then) { m_extra.afterAttempt.push_back(std::move(then)); }

private:
    Duration turn();

    StoreThread& m_store;
    Uptime m_uptimeAtStart;
    std::chrono::steady_clock::time_point m_started = std::chrono::steady_clock::now();
    bool m_keepsTime;
    bool m_isStopping = false;
    monitoring::ClockWatch m_clock{now()};
    std::vector<Step> m_steps;
    Batch m_extra;
    net::EventLoop m_loop;
};

} // namespace meshdeck::service
