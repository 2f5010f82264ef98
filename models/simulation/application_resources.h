#pragma once

#include "models/pm/responder.h"
#include "models/protocol/coap/link_format.h"
#include "models/simulation/device_application.h"
#include "models/simulation/world.h"

namespace meshdeck::simulation {

/// What the devices are there for, as resources that can be read and observed: a meter's power, a light's level, a
/// sensor's climate. The level can also be set.
class ApplicationResources : public DeviceApplication {
public:
    ApplicationResources(World& world, Send send) : DeviceApplication(std::move(send)), m_world(world) {}

    static std::vector<coap::Link> linksOf(const Node& node);

    coap::Message serve(std::uint32_t device, const coap::Message& request, const pm::Caller& caller, Now now);
    void receive(std::uint32_t device, const Endpoint& peer, const coap::Message& message, Now now) override;
    void forget(std::uint32_t device) { m_states.erase(device); }

private:
    struct Watcher {
        Endpoint peer;
        Bytes token;
    };

    struct State {
        std::deque<Watcher> watchers;
        std::string level = "80";
        std::uint16_t number = 0;
    };

    void wake(std::uint32_t device, Now now) override;
    coap::Message withValue(std::uint32_t device, coap::Message response, Now now);

    World& m_world;
    std::map<std::uint32_t, State> m_states;
};

} // namespace meshdeck::simulation
