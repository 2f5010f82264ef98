#pragma once

#include "models/fleet/fleet.h"

namespace meshdeck::fleet {

/// What a border router knows of its PAN at one moment.
struct RoutingGraph {
    static constexpr std::size_t maxNodes = 20'000;

    struct Node {
        IpAddress address;
        bool isSleepy = false;
        std::vector<IpAddress> parents; ///< The preferred one first.
    };

    PanIdentity pan; ///< Its DODAG is the border router's own address, and must be there.
    std::vector<Node> nodes;
    std::vector<Eui64> radios;            ///< Of the nodes that it has authenticated.
    std::optional<Duration> transmitting; ///< In the last hour.
};

struct BorderRouterStatus {
    /// A node that has joined the mesh, and is no device that has registered.
    struct Unregistered {
        IpAddress address;
        std::optional<Eui64> radio; ///< Known if the address is made from it.
        bool isSleepy = false;
    };

    Instant reportedAt;
    bool isCurrent = true;
    std::uint32_t nodes = 0;
    std::uint32_t sleepy = 0;
    std::optional<Duration> transmitting;
    std::vector<Unregistered> unregistered;
};

/// Gives devices the PAN, parent and hops that their border router knows, in place of those that they report.
class BorderRouters {
public:
    /// After this time without another graph, the devices' own reports count again.
    static constexpr Duration graphLifetime = 15min;

    explicit BorderRouters(Fleet& fleet) : m_fleet(fleet) {}

    /// Gives the number of the PAN.
    Result<std::int32_t> take(const RoutingGraph& graph, Now now);
    /// Null if the PAN's border router has not reported since the service started.
    [[nodiscard]] const BorderRouterStatus* statusOf(std::int32_t pan) const;
    /// Rises whenever a device is given another parent.
    [[nodiscard]] std::uint64_t moves() const { return m_moves; }

    void advance(Now now);
    [[nodiscard]] Deadline deadline() const { return m_nextExpiry; }

    std::function<void(const Device&, Now)> onNewParent;

private:
    struct Router {
        BorderRouterStatus status;
        std::vector<Eui64> routed; ///< Sorted.
        Uptime expires{};
    };

    [[nodiscard]] const Device* deviceAt(const IpAddress& address, std::int32_t pan) const;
    void place(const Device& known, const MeshPosition& route, bool isSleepy, std::int32_t pan, Now now);
    void release(std::span<const Eui64> eids, std::int32_t pan);

    Fleet& m_fleet;
    std::map<std::int32_t, Router> m_routers;
    Deadline m_nextExpiry;
    std::uint64_t m_moves = 0;
};

} // namespace meshdeck::fleet
