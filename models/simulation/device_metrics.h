#pragma once

#include "models/protocol/csmp/tlv.h"
#include "models/simulation/world.h"

namespace meshdeck::simulation {

/// The TLVs with which a simulated device describes its hardware, interfaces and radio link.
class DeviceMetrics {
public:
    DeviceMetrics(World& world, std::uint32_t index) : m_world(&world), m_index(index) {}

    [[nodiscard]] static std::span<const csmp::TlvId> offered();

    void restart(Now now);
    /// Lets the signal wander and the counters grow.
    void drift(Now now);
    /// False if the TLV is not one of these.
    bool write(const csmp::TlvId& id, const std::string& firmware, csmp::TlvWriter& out, Now now) const;

private:
    [[nodiscard]] const Node& node() const { return m_world->nodes[m_index]; }
    [[nodiscard]] Departures departures() const { return node().model->departures(); }
    [[nodiscard]] int meshInterface() const { return departures().meshInterface; }
    [[nodiscard]] std::string parentAddress() const;
    void writeHardware(const std::string& firmware, csmp::TlvWriter& out) const;
    void writeInterfaces(csmp::TlvWriter& out) const;
    void writeAddresses(csmp::TlvWriter& out) const;
    void writeTraffic(csmp::TlvWriter& out) const;
    void writeRoute(csmp::TlvWriter& out) const;
    void writeLink(csmp::TlvWriter& out) const;
    void writePan(csmp::TlvWriter& out, Now now) const;
    void writeRplInstance(csmp::TlvWriter& out) const;

    World* m_world;
    std::uint32_t m_index;
    Uptime m_bootedAt{};
    Uptime m_driftedAt{};
    double m_fading = 0;
    std::uint32_t m_octetsIn = 0;
    std::uint32_t m_octetsOut = 0;
    std::uint32_t m_errorsIn = 0;
};

} // namespace meshdeck::simulation
