#pragma once

#include "models/fleet/device.h"
#include "models/fleet/pace_finder.h"
#include "models/fleet/pan_table.h"
#include "models/fleet/sender.h"

#include <array>

namespace meshdeck::fleet {

/// What bulk work can expect of a PAN.
struct PanCapacity {
    QString title;
    std::optional<double> budget;
    double pace = PaceFinder::gentle; ///< The one that has been found, or else the usual one of its radio.
    double floodCost = 1;             ///< What one multicast datagram counts as.
    std::optional<double> loss;       ///< The share of the recent reports that did not arrive, once that is known.
    std::vector<double> backlogs;     ///< The packets that each other sender has yet to cause.
};

/// Shares each PAN's airtime among all who send into it. docs/radio.md has the rules.
///
/// A sender asks for its turn, sends if it has it, and says what that has cost. Costs are in packets. They run up a
/// debt that time pays off, and the next turn comes when it is paid.
class AirtimeScheduler {
public:
    struct Usage {
        std::array<double, purposeCount> packetsASecond{}; ///< Over about the last minute.
        std::optional<double> foundPace;
        std::optional<double> reportSuccess;
    };

    explicit AirtimeScheduler(const PanTable& pans) : m_pans(pans) {}

    /// Empty if the sender may send now. Otherwise it keeps its place if it asks again at the time that is given.
    [[nodiscard]] Deadline waitForTurn(std::int32_t pan, const Sender& sender, Uptime now);
    void spend(std::int32_t pan, const Sender& sender, double cost, Uptime now);
    /// For one multicast datagram and the answers that it asks for.
    void spendOnFlood(std::int32_t pan, const Sender& sender, double answers, Uptime now);

    /// The packets a second that the sender is held to at present; infinite if nothing holds it.
    [[nodiscard]] double limitOf(std::int32_t pan, const Sender& sender) const;
    /// The packets that the sender has yet to cause. This is forgotten after a minute unless it is said again.
    void noteBacklog(std::int32_t pan, const Sender& sender, double packets, Uptime now);
    [[nodiscard]] PanCapacity capacityOf(std::int32_t pan, Uptime now, std::optional<Sender> forSender = {}) const;
    /// Of every PAN, and of `unknownPan`.
    [[nodiscard]] std::map<std::int32_t, PanCapacity> capacities(Uptime now) const;
    [[nodiscard]] Usage usageOf(std::int32_t pan, Uptime now) const;

    void noteAsked(const Device& device, Uptime now) { m_lanes[device.panNumber()].finder.noteAsked(now); }
    void noteRoundTrip(const Device& device, Uptime sentAt, Uptime now);
    void noteTimeout(const Device& device, Uptime now);
    /// Of a periodic report, and those that were missed before it.
    void noteReport(const Device& device, int missed, Uptime now);
    /// Devices that should be asked something, because the pace in their PAN cannot be judged otherwise.
    [[nodiscard]] std::vector<Eui64> takeDevicesToPing() { return std::exchange(m_toPing, {}); }

private:
    class Debt {
    public:
        /// These two take the packets a second at which it is paid off.
        void add(double cost, double rate, Uptime now);
        [[nodiscard]] Uptime paidAt(double rate) const;

    private:
        double m_packets = 0;
        Uptime m_since{};
    };
    struct Share {
        double spent = 0;
        Deadline returnsAt; ///< Empty unless it waits.
        Uptime askedAt{};
    };
    struct Backlog {
        double packets = 0;
        Uptime toldAt{};
    };
    struct Lane {
        Debt toBudget;
        Debt toPace;
        Debt ofUrgent;
        std::map<Sender, Share> shares;
        std::map<Sender, Backlog> backlogs;
        double lastServed = 0; ///< What the last sender had spent before its turn. Newcomers begin from there.
        PaceFinder finder;
        std::array<Eui64, 8> quickToAnswer{}; ///< Devices that have answered lately.
        std::size_t answers = 0;
        std::size_t pings = 0;
        std::array<double, purposeCount> usage{};
        Uptime usageAt{};
    };

    [[nodiscard]] std::optional<double> budgetOf(std::int32_t pan) const;
    [[nodiscard]] double floodCostIn(std::int32_t pan) const;
    [[nodiscard]] static Uptime freeAt(const Lane& lane, std::optional<double> budget, const Sender& sender);
    void charge(std::int32_t pan, const Sender& sender, double cost, Uptime now);
    void notePacedUse(std::int32_t pan, const Sender& sender, double cost, Uptime now);

    const PanTable& m_pans;
    std::map<std::int32_t, Lane> m_lanes;
    std::vector<Eui64> m_toPing;
};

} // namespace meshdeck::fleet
