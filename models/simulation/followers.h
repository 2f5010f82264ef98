#pragma once

#include "models/observe/notification_verifier.h"
#include "models/simulation/device_application.h"
#include "models/simulation/world.h"

namespace meshdeck::simulation {

/// Devices that observe a value at a server, alone or in its group observation.
class Followers : public DeviceApplication {
public:
    struct Interest {
        Endpoint server;
        std::vector<std::string> path;
        std::optional<oscore::Parameters> oscore; ///< These two for a protected value.
        observe::NotificationVerifier::Keys groupKeys;
    };

    Followers(World& world, Send send) : DeviceApplication(std::move(send)), m_world(world) {}

    /// It registers some time `within`. A device follows one value.
    void follow(std::uint32_t device, const Interest& interest, Duration within, Now now);
    /// Without a word, as the draft allows.
    void forget(std::uint32_t device) { m_followers.erase(device); }
    void receive(std::uint32_t device, const Endpoint& peer, const coap::Message& message, Now now) override;

    /// Every group that one has ever joined, with its server.
    [[nodiscard]] const std::map<Endpoint, IpAddress>& groups() const { return m_groups; }
    [[nodiscard]] std::vector<std::uint32_t> membersOf(const Endpoint& group) const;
    /// How many hold each value.
    [[nodiscard]] std::map<Bytes, std::size_t> values() const;

private:
    struct Follower {
        Interest interest;
        std::optional<oscore::SecurityContext> context;
        oscore::Binding binding;
        Bytes token;
        std::string echo;
        std::uint16_t nextId = 0;
        std::optional<std::uint16_t> lastId; ///< Of the server's last confirmable message.
        Uptime registerAt{};
        Deadline confirmAt;
        observe::Transport transport;
        std::optional<observe::NotificationVerifier> verifier;
        std::optional<Bytes> value;
    };

    void wake(std::uint32_t device, Now now) override;
    void takeResponse(std::uint32_t device, const coap::Message& response, Now now);
    void takeValue(std::uint32_t device, const coap::Message& notification, Now now);
    static coap::Message registrationOf(const Follower& follower);

    World& m_world;
    observe::Config m_config;
    std::map<std::uint32_t, Follower> m_followers;
    std::map<Endpoint, IpAddress> m_groups;
};

} // namespace meshdeck::simulation
