#include "models/pm/marker.h"

namespace meshdeck::pm {

Mark Marker::nextRequest(Pattern pattern)
{
    const std::int64_t pastFirst = m_sent % m_block - 3 * m_block / 8;
    const bool cameBack = std::exchange(m_cameBack, false);
    m_spin = !m_spin;
    if (pattern == Pattern::SquareAndSpin)
        return {pattern, takeSquare(), m_spin};
    return {pattern, takeSquare() != (pastFirst == 0 || (pastFirst == 1 && cameBack))};
}

void Marker::hearResponse(const Mark& mark)
{
    m_cameBack = m_peerSquare != mark.square;
    m_peerSquare = mark.square;
}

RequestMarks Marker::hearRequest(const Mark& mark)
{
    if (mark.square == m_peerSquare) {
        m_peerRun += 1 + std::exchange(m_peerSpecials, 0);
    } else if (m_peerRun > 0 && m_peerRun <= m_block / 2 && m_peerSpecials < 2) { // Too early for an edge.
        ++m_peerSpecials;
    } else {
        m_peerSquare = mark.square;
        m_peerRun = 1 + std::exchange(m_peerSpecials, 0);
    }
    return {mark, mark.pattern == Pattern::Combined && m_peerSpecials > 0};
}

Mark Marker::nextResponse(const RequestMarks& prompt)
{
    // Next to an edge, an inverted packet could not be told from the neighbouring block.
    const std::int64_t position = m_sent % m_block;
    const bool isClearOfEdges = std::min(position, m_block - 1 - position) >= std::max(m_block / 8, 3);
    return {prompt.mark.pattern, takeSquare() != (prompt.isSpecial && isClearOfEdges), prompt.mark.spin};
}

} // namespace meshdeck::pm
