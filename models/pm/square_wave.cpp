#include "models/pm/square_wave.h"

namespace meshdeck::pm {
namespace {

/// Fewer packets of the other value are taken for reordering, or for the inverted ones of the combined pattern.
constexpr std::int64_t packetsForEdge = 3;

} // namespace

void SquareWave::take(const Packet& packet)
{
    if (m_current.count == 0)
        m_bit = packet.bit;
    if (packet.bit == m_bit) {
        absorbOpposites();
        ++m_current.count;
    } else {
        if (m_opposites++ == 0) {
            m_edge = packet;
            m_beforeEdge = m_last;
            if (m_current.strays == 0)
                m_gapsBeforeStrays = m_last.gaps;
        }
        if (m_opposites >= std::max(packetsForEdge, m_previous ? threshold() / 2 : 0))
            turn();
    }
    m_last = packet;
    if (m_current.count >= threshold())
        settle();
}

void SquareWave::absorbOpposites()
{
    const std::int64_t count = std::exchange(m_opposites, 0);
    if (count == 0)
        return;
    const bool isCombined = m_pattern == Pattern::Combined;
    if (m_previous && (!isCombined || (m_previous->count < m_block && m_current.count <= packetsForEdge + 1))) {
        m_previous->count += count;
        m_previous->block.endsCleanly = false;
    } else if (!isCombined) {
        m_current.strays += count;
    } else {
        m_current.count += count;
        if (m_lastMark && onMarkPeriod)
            onMarkPeriod(m_edge.time - *m_lastMark);
        if (count == 2 && onMarkPeriod)
            onMarkPeriod(m_last.time - m_edge.time);
        m_lastMark = m_last.time;
    }
}

void SquareWave::turn()
{
    settle();
    Run next{.count = std::exchange(m_opposites, 0), .gapsBefore = m_gapsBeforeStrays};
    // A capture may begin on an inverted packet, and then this is no edge.
    next.hasStart = m_current.hasStart || m_pattern != Pattern::Combined || m_current.count >= packetsForEdge;
    m_current.block.next = m_edge;
    m_current.block.endsCleanly = next.hasStart && m_current.strays == 0 && m_edge.place == m_beforeEdge.place + 1;
    if (m_current.count <= m_block) // Otherwise they are what is left of a block in between.
        next.count += std::exchange(m_current.strays, 0);
    m_previous = std::exchange(m_current, next);
    m_bit = !m_bit;
    m_lastMark.reset();
}

void SquareWave::settle()
{
    if (!m_previous)
        return;
    Run run = *std::exchange(m_previous, std::nullopt);
    const std::int64_t canBeLost = run.block.next.gaps - run.gapsBefore;
    const std::int64_t received = run.count + run.strays;

    // Where a whole block is lost, its neighbours join into one that is too long.
    const bool isTooLong = run.count > m_block + threshold() / 2 ||
                           (run.count > m_block && canBeLost < unknownGap && canBeLost >= 3 * m_block - received);
    const std::int64_t expected = m_block * (isTooLong ? 2 * ((run.count + m_block - 1) / m_block) - 1 : 1);
    std::int64_t lost = expected - received - std::exchange(m_surplus, 0);
    if (lost < -m_lastLost) { // Packets that were counted on the wrong side of an edge.
        m_surplus = std::min(-m_lastLost - lost, threshold());
        lost = -m_lastLost;
    }

    run.block.isDiscarded =
        run.hasStart && lost > canBeLost + (m_pattern == Pattern::Combined ? packetsForEdge - 1 : 0);
    if (run.hasStart && !run.block.isDiscarded)
        run.block.tally = {expected, lost};
    else if (received > m_block + threshold() / 2)
        m_surplus = 0;
    m_lastLost = std::max<std::int64_t>(run.block.tally.lost, 0);
    onBlock(run.block);
}

void SquareWave::finish()
{
    if (m_opposites > 0 && !m_previous && (m_pattern != Pattern::Combined || m_current.count >= m_block))
        turn();
    absorbOpposites();
    settle();
}

} // namespace meshdeck::pm
