#pragma once

#include "app/net/event_loop.h"
#include "app/net/udp_socket.h"
#include "models/simulation/simulation.h"

namespace meshdeck::simulator {

/// Runs a simulation on a thread of its own, as a real peer of the manager at `nms`.
///
/// Towards IPv4 loopback, each device has its own address in 127.64.0.0/10, all on one socket. Towards any other
/// address, the devices share this machine's address and each has a socket.
class Simulator {
public:
    static constexpr std::uint32_t maxDevices = 2'000'000;

    [[nodiscard]] static Result<std::unique_ptr<Simulator>> start(const simulation::SimulationOptions& options,
                                                                  const Endpoint& nms);
    ~Simulator() { m_loop.stop(); }
    Q_DISABLE_COPY_MOVE(Simulator)

    /// Runs the task on the simulator's thread.
    void post(std::function<void(simulation::Simulation&, Now)> task);

private:
    Simulator(const simulation::SimulationOptions& options, const Endpoint& nms, std::vector<net::UdpSocket> sockets);

    [[nodiscard]] Now now() const;
    void receive(std::uint32_t socket);
    void joinGroups();
    void joinObservedGroups();
    Duration turn();

    Endpoint m_nms;
    std::vector<net::UdpSocket> m_sockets;
    std::vector<net::UdpSocket> m_joiners; ///< They only hold memberships; the shared socket hears every group.
    std::map<Endpoint, Result<net::UdpSocket>> m_observedGroups;
    std::chrono::steady_clock::time_point m_started = std::chrono::steady_clock::now();
    simulation::Simulation m_simulation;
    net::EventLoop m_loop;
};

} // namespace meshdeck::simulator
