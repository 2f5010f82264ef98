#pragma once

#include "models/simulation/agent.h"

#include "models/pm/responder.h"
#include "models/simulation/application_resources.h"
#include "models/simulation/followers.h"
#include "models/simulation/radio.h"
#include "models/simulation/registrants.h"
#include <map>
#include <set>

namespace meshdeck::simulation {

/// A datagram at the border between a mesh and the manager's network.
struct MeshDatagram {
    std::uint32_t device = 0;
    Bytes bytes;
    std::optional<Endpoint> peer; ///< The other end, unless that is the manager's CSMP socket.
};

/// A fleet of agents behind meshes that delay and lose datagrams at each hop.
class Simulation {
public:
    Simulation(SimulationOptions options, Now start);
    Q_DISABLE_COPY_MOVE(Simulation)

    [[nodiscard]] const World& world() const { return m_world; }
    [[nodiscard]] const Agent& agent(std::uint32_t device) const { return m_agents[device]; }
    [[nodiscard]] std::size_t registered() const;
    /// Null for the ideal radio.
    [[nodiscard]] const Radio* radio() const { return m_radio.get(); }

    /// A device that is off also cuts off those that it relays for.
    void setPower(std::uint32_t device, bool on, Now now);
    /// Switches the devices off, and has the nearest relay that keeps its power post outage notices for them. A device
    /// on the first hop posts them itself, with its last charge.
    void cutPower(const std::set<std::uint32_t>& devices, Now now);
    /// For all whose power has been cut.
    void restorePower(Now now);
    /// For a leaf; the parent must be an earlier node of its PAN.
    void setParent(std::uint32_t device, std::uint32_t parent);

    void setClocks(Seconds ahead) { m_world.options.clockAhead = ahead; }

    /// Makes the link from a device to its parent worse, in both directions; 0 for both mends it.
    void impair(std::uint32_t device, double loss, Duration delay);

    void receive(MeshDatagram packet, Now now);
    /// Each device of the PAN gets it, or loses it, on its own.
    void receiveMulticast(std::uint32_t pan, const Bytes& bytes, Now now);
    /// The same for the followers that have joined this group.
    void receiveFromGroup(const Endpoint& group, const Datagram& datagram, Now now);
    /// Gives the datagrams that have reached the border.
    [[nodiscard]] std::vector<MeshDatagram> advance(Now now);
    [[nodiscard]] Deadline deadline() const;

private:
    struct Event {
        enum class Kind { Wake, Arrive, Leave };
        Kind kind{};
        MeshDatagram packet;
    };

    void travel(Event::Kind end, MeshDatagram packet, Now now);
    /// The last step of each way.
    void deliver(Event::Kind end, MeshDatagram packet, Uptime arrival);
    [[nodiscard]] Radio::Arrive deliveryOf(Event::Kind end, MeshDatagram packet);
    [[nodiscard]] Duration sleepOf(std::uint32_t device, Uptime now) const;
    void changeParents(Now now);
    void planWake(std::uint32_t device);
    [[nodiscard]] bool isFromManager(const MeshDatagram& packet) const;
    void serve(const MeshDatagram& packet, Now now);

    DeviceApplication::Send sender();

    World m_world;

public:
    Followers followers{m_world, sender()};
    Registrants registrants{m_world, sender()};

private:
    ApplicationResources m_appliances{m_world, sender()};
    std::vector<DeviceApplication*> m_roles{&followers, &registrants, &m_appliances};
    std::vector<Agent> m_agents;
    std::vector<Deadline> m_wakes;
    double m_lossPerHop = 0;
    std::map<std::uint32_t, std::pair<double, Duration>> m_impairments;
    std::map<std::uint32_t, pm::Responder> m_responders; ///< Of the devices that a CoAP client has asked.
    std::multimap<Uptime, Event> m_events;
    std::map<std::uint32_t, Instant> m_powerLostAt;
    std::unique_ptr<Radio> m_radio;
    std::vector<bool> m_isSleepy;
    Deadline m_nextParentChange;
};

} // namespace meshdeck::simulation
