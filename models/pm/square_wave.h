#pragma once

#include "models/base/time.h"
#include "models/pm/loss_count.h"
#include "models/protocol/pm/mark.h"

#include <functional>

namespace meshdeck::pm {

/// Finds the blocks in one direction's square wave, and what each has lost (RFC 9506 §3.2).
class SquareWave {
public:
    /// Added to `gaps` where nothing can be said.
    static constexpr std::int64_t unknownGap = 1 << 20;

    struct Packet {
        bool bit = false;
        Micros time{};
        std::uint32_t key = 0;  ///< The same wherever the packet is seen.
        std::int64_t place = 0; ///< The number of the request that it answers; 0 if none.
        /// How many packets can be missing so far, going by message IDs and unanswered requests. The wave alone cannot
        /// tell a loss from a sender that has started again.
        std::int64_t gaps = 0;
    };

    struct Block {
        LossCount tally;          ///< Nothing for the first block, whose start is not known, and for a discarded one.
        bool isDiscarded = false; ///< It lacks more than can have been lost.
        Packet next;              ///< The first of the following block.
        bool endsCleanly = false; ///< No request around the edge is unanswered or out of order.
    };

    SquareWave(int block, Pattern pattern) : m_block(block), m_pattern(pattern) {}

    void take(const Packet& packet);
    /// No more packets will come, so none is waited for.
    void finish();
    [[nodiscard]] Pattern pattern() const { return m_pattern; }

    std::function<void(const Block&)> onBlock;
    /// The time between two inverted packets of one block.
    std::function<void(Micros)> onMarkPeriod;

private:
    struct Run {
        std::int64_t count = 0;
        std::int64_t strays = 0; ///< Packets of the other value in its midst.
        std::int64_t gapsBefore = 0;
        bool hasStart = false;
        Block block;
    };

    /// How far into the next block a late packet is waited for.
    [[nodiscard]] std::int64_t threshold() const { return m_block / 4; }
    void absorbOpposites();
    void turn();
    void settle();

    std::int64_t m_block;
    Pattern m_pattern;
    bool m_bit = false;
    Run m_current;
    std::optional<Run> m_previous;
    std::int64_t m_opposites = 0; ///< In a row, up to now.
    Packet m_edge;                ///< The first of them.
    Packet m_beforeEdge;
    Packet m_last;
    std::int64_t m_gapsBeforeStrays = 0;
    std::optional<Micros> m_lastMark;
    std::int64_t m_lastLost = 0;
    std::int64_t m_surplus = 0;
};

} // namespace meshdeck::pm
