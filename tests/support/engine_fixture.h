#pragma once

#include "models/fleet/nms.h"
#include "models/simulation/simulation.h"
#include "tests/support/datagrams.h"

namespace meshdeck::test {

/// The manager's engine and, if wanted, a simulated fleet, joined without sockets on a clock that tests advance.
class EngineFixture {
public:
    static constexpr Endpoint somewhere{{{0x20, 0x01, 0x0D, 0xB8, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1}}, 40'000};

    explicit EngineFixture(fleet::Policy policy = {.admission = fleet::Admission::All});

    [[nodiscard]] fleet::Nms& nms() const { return *m_nms; }
    [[nodiscard]] const fleet::Device& device(Eui64 eid) const { return *m_nms->fleet().find(eid); }
    [[nodiscard]] std::size_t count(fleet::State state) const;

    /// The devices hold the manager's key unless the options name another.
    simulation::Simulation& simulate(simulation::SimulationOptions options);

    /// Gives what the manager sends in return.
    std::vector<coap::Message> send(const Bytes& datagram, const Endpoint& from = somewhere);
    /// Registers the device and sends its first report.
    void bringUp(ScriptedDevice& device, const Endpoint& from = somewhere);
    /// What the manager has sent to others than simulated devices since the last call.
    std::vector<Datagram> takeSent();

    void pass(Duration duration);
    /// False if the condition has not come true within the limit.
    bool runUntil(const std::function<bool()>& condition, Duration limit);

    /// Starts the manager again from its devices, after a time in which only the wall clock and the devices ran.
    void restart(Duration stopped);
    /// The devices' clock, which has also run while the manager was stopped.
    [[nodiscard]] Now deviceTime() const { return {now.wall, now.running + m_stopped}; }

    /// Runs an engine that is built on the manager in each turn, and says when it next wants to.
    std::function<Deadline(Now)> alsoAdvance;
    /// Sees each datagram for a simulated device or a group.
    std::function<void(const Datagram&)> onSent;
    /// Sees what the service would store, if there is a simulation.
    std::function<void(const fleet::Changes&)> onChanges;
    std::uint64_t received = 0; ///< Datagrams from simulated devices.
    Now now{Instant(Seconds(1'800'000'000)), 1s};

private:
    Deadline turn();
    void commit();
    void route();

    csmp::PrivateKey m_key = csmp::PrivateKey::generate();
    simulation::Rng m_rng{1};
    std::unique_ptr<fleet::Nms> m_nms;
    std::unique_ptr<simulation::Simulation> m_simulation;
    fleet::DeviceTable m_stored; ///< With a simulation the engines edit drafts, as they do in the service.
    std::vector<Datagram> m_sent;
    Duration m_stopped{};
};

} // namespace meshdeck::test
