#include "models/firmware/block_map.h"

namespace meshdeck::firmware {

void BlockMap::merge(std::span<const Piece> pieces)
{
    std::uint32_t first = size();
    m_horizon = 0;
    for (const Piece& piece : pieces) {
        const std::uint32_t begin = std::min(piece.offset, size());
        const auto bits = static_cast<std::uint32_t>(std::min<std::size_t>(8 * piece.bits.size(), size() - begin));
        for (std::uint32_t bit = 0; bit < bits; ++bit)
            m_held[begin + bit] = (piece.bits[bit / 8] >> (7 - bit % 8) & 1) != 0;
        first = std::min(first, begin);
        m_horizon = std::max(m_horizon, begin + bits);
    }
    std::fill_n(m_held.begin(), first, true);
    m_count = static_cast<std::uint32_t>(std::count(m_held.begin(), m_held.end(), true));
    if (m_count == 0 || std::count(m_held.begin(), m_held.begin() + m_horizon, false) == 0)
        m_horizon = size();
}

} // namespace meshdeck::firmware
