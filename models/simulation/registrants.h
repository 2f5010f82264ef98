#pragma once

#include "models/simulation/device_application.h"
#include "models/simulation/world.h"

namespace meshdeck::simulation {

/// Devices that keep their resources registered at a directory, and turn to the next one if theirs falls silent.
class Registrants : public DeviceApplication {
public:
    Registrants(World& world, Send send) : DeviceApplication(std::move(send)), m_world(world) {}

    /// For all devices of the draft's profile. PANs take the directories by turns.
    void start(std::vector<Endpoint> directories, Seconds lifetime, Duration within, Now now);
    void receive(std::uint32_t device, const Endpoint& peer, const coap::Message& message, Now now) override;

private:
    struct Registrant {
        std::size_t directory = 0;
        std::vector<coap::Option> location;
        std::uint16_t id = 0;
        int timeouts = 0;
        Uptime due{};
    };

    void wake(std::uint32_t device, Now now) override;

    World& m_world;
    std::vector<Endpoint> m_directories;
    Seconds m_lifetime{};
    std::map<std::uint32_t, Registrant> m_registrants;
};

} // namespace meshdeck::simulation
