#pragma once

#include "models/pm/packet_info.h"
#include "models/pm/square_wave.h"

#include <deque>

namespace meshdeck::pm {

struct Totals {
    LossCount up;     ///< From the client to here.
    LossCount onward; ///< From here to the server.
    LossCount down;   ///< From the server to here.
    LossCount roundTrip;
    std::int64_t duplicates = 0;
    std::int64_t discardedBlocks = 0;
};

/// Measures one flow at one point of its path: at either end, or in between.
class FlowCounter {
public:
    /// How many messages each way are remembered, to find duplicates and to pair responses with requests.
    static constexpr std::size_t memory = 256;

    struct Timing {
        Micros delay{};
        std::uint32_t key = 0; ///< Of the request.
        bool includesIdle = false;
    };

    explicit FlowCounter(int block) : m_block(block) {}
    Q_DISABLE_COPY_MOVE(FlowCounter)

    /// False for a duplicate.
    bool take(const PacketInfo& seen);
    /// For one that its owner has recognised itself.
    void noteDuplicate() { ++m_totals.duplicates; }
    /// Counts the requests so far as unanswered. A late answer still corrects that.
    void giveUp() { settleRequests(m_requests); }
    /// Starts afresh, with the totals kept.
    void restart(int block);
    void finish();

    [[nodiscard]] const Totals& totals() const { return m_totals; }
    [[nodiscard]] int block() const { return m_block; }

    std::function<void(const Timing&)> onTiming;
    /// After the totals have taken it in.
    std::function<void(bool isUp, const SquareWave::Block&)> onBlock;

private:
    /// Follows a sender's message IDs, which nearly every implementation counts up.
    struct IdTrack {
        std::optional<std::uint16_t> highest;
        int calmSteps = 0;
    };
    struct Side {
        std::vector<std::uint32_t> keys;
        std::size_t seen = 0;
        std::array<IdTrack, 2> ids; ///< Its own, and those that its acknowledgements repeat.
        std::int64_t gaps = 0;
        std::optional<SquareWave> wave;
        std::optional<bool> spin;
        std::optional<Micros> spinEdge;
    };
    struct Request {
        PacketInfo seen;
        std::int64_t place = 0;
        bool isRepeated = false;
        bool isAnswered = false;
    };
    /// The last edge of the server's wave at which it is known how many requests had been answered.
    struct Anchor {
        std::int64_t place = 0;
        std::int64_t unsolicited = 0;
        std::int64_t gaps = 0;
        std::int64_t responsesSince = 0;
        int edgesSince = 0;
    };

    static bool isDuplicate(Side& side, std::uint32_t key);
    std::int64_t followId(Side& side, const PacketInfo& seen);
    std::int64_t matchResponse(const PacketInfo& seen);
    void settleRequests(std::int64_t upTo);
    void takeMark(Side& side, const PacketInfo& seen, std::int64_t place);
    void takeBlock(bool isUp, const SquareWave::Block& block);
    void boundOnwardLoss();
    void timeOneWay(Micros period) const;

    int m_block;
    Side m_up;
    Side m_down;
    std::deque<Request> m_pending;
    std::int64_t m_requests = 0;
    std::int64_t m_highestAnswered = 0;
    std::int64_t m_unsolicited = 0;
    Anchor m_anchor;
    Totals m_totals;
};

} // namespace meshdeck::pm
