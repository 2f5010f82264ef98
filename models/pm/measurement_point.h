#pragma once

#include "models/pm/delays.h"
#include "models/pm/flow_counter.h"
#include "models/pm/marker.h"

namespace meshdeck::pm {

/// One point's part in a flow: it marks what it sends, measures what it sees, and keeps the recent past.
class MeasurementPoint {
public:
    enum class PointRole { Client, Server, Observer };
    /// So many requests in a row without an answer are more than bad luck.
    static constexpr int timeoutsForDead = 6;

    struct Setup {
        PointRole seat = PointRole::Observer;
        Pattern pattern = Pattern::SquareAndSpin; ///< A server answers in its client's.
        bool isSafe = false;
        int block = 0; ///< 0 follows the settings.
        /// A proxy that marks for itself may answer late or not at all, which is no loss on the way to it.
        bool endsAtProxy = false;
    };

    MeasurementPoint(const Config& config, const Setup& setup);

    void markRequest(coap::Message& request, Now now);
    void hearResponse(const coap::Message& response, Now now);
    /// Empty if the request has no mark.
    std::optional<RequestMarks> hearRequest(const coap::Message& request, Now now);
    void markResponse(coap::Message& response, const RequestMarks& prompt, Now now);
    void observe(const coap::Message& message, Now now)
    {
        see(PacketInfo::of(message, option(), now.precise()), now.wall);
    }
    void see(const PacketInfo& seen, Instant wall);
    /// A request has gone unanswered for so long that the next may follow.
    void giveUp(Instant wall);
    /// The peer is a new one, or has forgotten this end.
    void restart();

    /// The meter's, with `up` as this seat knows it: a client loses nothing before its requests leave.
    [[nodiscard]] Totals totals() const;
    /// Over about the last two blocks.
    [[nodiscard]] api::Segment recent() const;
    [[nodiscard]] api::Loss recentOnward() const { return m_onward.rise().toLoss(); }
    [[nodiscard]] api::Delay delay() const;
    /// Fills in what is not summed up: support, pattern, the peer's event bits, the problem and the time.
    void describe(api::Flow& flow) const;
    [[nodiscard]] std::vector<api::MarkedPacket> packets() const;
    [[nodiscard]] int timeouts() const { return m_timeouts; }
    [[nodiscard]] Instant lastSeen() const { return m_lastSeen; }

    FlowCounter counter;
    std::function<void(const FlowCounter::Timing&)> onTiming;
    /// For those who show the flow; its owner sets them.
    QString problem;
    std::string origin;

private:
    /// The rise of a total over at least its last so many packets.
    class Window {
    public:
        void note(const LossCount& total, std::int64_t size);
        [[nodiscard]] LossCount rise() const
        {
            return m_totals.empty() ? LossCount() : m_totals.back() - m_totals.front();
        }

    private:
        std::deque<LossCount> m_totals{LossCount()};
    };

    [[nodiscard]] coap::OptionNumber option() const { return m_setup.isSafe ? m_config.safeOption : m_config.option; }
    [[nodiscard]] int block() const { return m_setup.block > 0 ? m_setup.block : m_config.block; }
    void noteTotals();
    void keepPacket(const PacketInfo& seen);
    void put(coap::Message& message, Mark mark) const;

    const Config& m_config;
    Setup m_setup;
    Marker m_marker;
    Window m_up;
    Window m_onward;
    Window m_down;
    Window m_roundTrip;
    std::array<Delays, 2> m_delays; ///< Without and with idle time.
    std::deque<Micros> m_recentDelays;
    std::array<std::deque<std::pair<Micros, Mark>>, 2> m_packets;
    Mark m_peerMark;
    api::Flow::Support m_support = api::Flow::UNKNOWN;
    int m_timeouts = 0;
    Instant m_lastSeen;
};

} // namespace meshdeck::pm
