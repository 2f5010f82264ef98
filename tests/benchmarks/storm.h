#pragma once

#include "app/net/udp_socket.h"
#include "models/simulation/agent.h"

namespace meshdeck::bench {

/// Simulated devices that send as fast as a service takes it, over loopback. Each has its own address, and they come in
/// an order unrelated to their EIDs. What they send is made before the clock starts.
class Storm {
public:
    /// A larger fleet registers in waves, to fit in memory. Its devices forget their sessions.
    static constexpr std::size_t largestWave = 1'000'000;

    Storm(std::uint32_t devices, simulation::Profile profile);

    /// Each device restarts and registers, as after a power cut. These two give the packets a second.
    Result<double> registerAll(const QString& address);
    /// After that: at least so many reports, from the devices in turn. One in 64 is confirmable, which keeps pace with
    /// the store.
    Result<double> report(const QString& address, std::size_t count, std::size_t underWay = 6000);
    [[nodiscard]] const std::vector<simulation::Node>& nodes() const { return m_world.nodes; }
    /// Sends the reports without waiting for anything, and gives how many a second.
    Result<double> flood(const QString& address, Duration time);

private:
    Result<double> registerWave(const QString& address, std::span<const std::uint32_t> devices);
    Result<> aimAt(const QString& address, std::vector<Datagram>& datagrams);

    simulation::World m_world;
    std::vector<simulation::Agent> m_agents; ///< Of the last wave.
    std::vector<std::uint32_t> m_order;
    std::vector<Datagram> m_reports;
    std::optional<net::UdpSocket> m_socket;
    std::uint16_t m_round = 0;
};

/// Signatures a second by `openssl speed`, on one core.
Result<double> signingRate();

} // namespace meshdeck::bench
