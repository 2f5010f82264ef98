#pragma once

#include "models/base/bytes.h"
#include "models/simulation/mesh_plan.h"
#include "models/simulation/rng.h"

#include <deque>
#include <functional>
#include <map>

namespace meshdeck::simulation {

/// The radios of a simulated mesh. docs/radio.md has the model and where its figures come from.
///
/// A node and its children form a cell, in which one frame is on the air at a time. A border router's cell is thus
/// shared by all traffic of its PAN.
class Radio {
public:
    static constexpr std::size_t queueLength = 16;

    struct Hooks {
        /// Whether a node takes part at the moment.
        std::function<bool(std::uint32_t)> isOn;
        /// How long a frame for it waits at its parent, which is not 0 for a leaf that sleeps.
        std::function<Duration(std::uint32_t, Uptime)> sleepOf;
    };
    /// Is called with the time of arrival, unless the datagram is lost.
    using Arrive = std::function<void(std::uint32_t device, Uptime)>;

    Radio(const std::vector<Node>& nodes, Rng& rng, std::uint32_t bitRate, Hooks hooks);

    void sendUp(std::uint32_t device, std::size_t bytes, Arrive arrive, Uptime now);
    void sendDown(std::uint32_t device, std::size_t bytes, Arrive arrive, Uptime now);
    /// To the PAN that the device is in.
    void flood(std::uint32_t device, std::size_t bytes, Arrive arrive, Uptime now);

    void advance(Uptime now);
    [[nodiscard]] Deadline deadline() const { return m_events.empty() ? Deadline() : m_events.begin()->first; }
    /// Frames that found a queue full.
    [[nodiscard]] std::uint64_t overflows() const { return m_overflows; }

private:
    /// A node's number, or that of a PAN's border router, which come after the nodes.
    using CellId = std::uint32_t;
    struct Cell {
        std::deque<Uptime> queue; ///< When each of its frames will have been sent.
        double load = 0;          ///< The share of the last seconds in which it was busy.
        Uptime loadAt{};
    };
    struct Datagram {
        std::uint32_t device = 0;
        std::size_t bytes = 0;
        Arrive arrive;
        std::vector<std::uint32_t> links; ///< Still to be crossed, the next one last. Each is named by its child.
        bool isDownlink = false;
    };
    struct Flood {
        std::size_t bytes = 0;
        Arrive arrive;
        std::vector<bool> hasArrived;
    };

    [[nodiscard]] CellId cellAbove(std::uint32_t device) const;
    [[nodiscard]] std::vector<std::uint32_t> linksFrom(std::uint32_t device) const;
    [[nodiscard]] Duration airtimeOf(std::size_t bytes) const;
    [[nodiscard]] double collisionChance(Cell& cell, Uptime now) const;
    /// Gives the time at which the frame has been sent; empty if the queue is full.
    Deadline occupy(Cell& cell, Duration airtime, Uptime now);
    void crossNextLink(const std::shared_ptr<Datagram>& datagram, Uptime now);
    void repeatIn(CellId cell, const std::shared_ptr<Flood>& flood, Uptime now);
    void broadcast(CellId cell, const std::shared_ptr<Flood>& flood, bool isFromParent, Uptime now);

    const std::vector<Node>& m_nodes;
    Rng& m_rng;
    std::uint32_t m_bitRate;
    Hooks m_hooks;
    std::vector<Cell> m_cells;
    std::vector<std::vector<std::uint32_t>> m_children; ///< By cell, as of the last flood.
    std::multimap<Uptime, std::function<void(Uptime)>> m_events;
    std::uint64_t m_overflows = 0;
};

} // namespace meshdeck::simulation
