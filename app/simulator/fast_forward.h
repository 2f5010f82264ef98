#pragma once

#include "models/firmware/rollout_engine.h"
#include "models/fleet/nms.h"
#include "models/monitoring/fleet_monitor.h"
#include "models/simulation/simulation.h"
#include "models/store/database.h"

namespace meshdeck::simulator {

/// Runs a simulated fleet against the service's engines, without sockets and as fast as it can, and stores what they
/// make of it. A service can then open the database and go on from there. After a failure nothing more is stored, and
/// `finish` tells of it.
class FastForward {
public:
    FastForward(store::Database& database, simulation::SimulationOptions options, const csmp::PrivateKey& key,
                Seconds reportInterval, Instant start);

    [[nodiscard]] Now now() const { return m_now; }
    [[nodiscard]] simulation::Simulation& mesh() { return m_mesh; }

    Result<> import(const api::ImportDevices& inventory);
    /// Gives the rollout's number.
    Result<std::uint32_t> startRollout(const api::RolloutPlan& plan, const Bytes& file);
    Result<> rollBack(std::uint32_t rollout);
    /// Whether no rollout is running. One that has halted is not.
    [[nodiscard]] bool areRolloutsAtRest() const { return m_runningRollouts.empty(); }

    void runUntil(Instant end);
    Result<> finish();

private:
    /// Of the monitor's turns, and so of the times at which outages are found.
    static constexpr Duration tick = 10min;

    Deadline turn();
    void deliver(Datagram datagram);
    void saveRollouts();
    void saveTick();
    void saveDay();
    void note(const Result<>& stored);
    [[nodiscard]] firmware::Situation situation();
    Result<std::uint32_t> start(const api::RolloutPlan& plan, const api::Image& image, std::uint32_t rollsBack = 0);

    store::Database& m_database;
    Now m_now;
    fleet::Nms m_nms;
    monitoring::FleetMonitor m_monitor;
    firmware::RolloutEngine m_rollouts;
    simulation::Simulation m_mesh;
    std::set<std::uint32_t> m_runningRollouts;
    Uptime m_nextTick{};
    Instant m_dayBegan;
    Result<> m_stored;
};

} // namespace meshdeck::simulator
