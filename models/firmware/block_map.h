#pragma once

#include "models/base/bytes.h"

#include <algorithm>

namespace meshdeck::firmware {

/// Which blocks of an image one device holds.
class BlockMap {
public:
    BlockMap() = default;
    explicit BlockMap(std::uint32_t blocks) : m_held(blocks), m_horizon(blocks) {}

    [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(m_held.size()); }
    [[nodiscard]] std::uint32_t count() const { return m_count; }
    [[nodiscard]] bool isFull() const { return m_count == size(); }
    [[nodiscard]] bool holds(std::uint32_t block) const { return m_held[block]; }
    /// Whether it is worth sending: the device lacks it, as far as its last bitmap can tell.
    [[nodiscard]] bool wants(std::uint32_t block) const { return block < m_horizon && !m_held[block]; }

    struct Piece {
        std::uint32_t offset = 0; ///< The block that the top bit of the first byte stands for.
        ByteView bits;
    };

    /// Takes in the bitmaps of one answer. A device that leaves out the first blocks is taken to hold them. Those
    /// after the last bitmap are only wanted once it shows no gap, or while nothing at all has arrived.
    void merge(std::span<const Piece> pieces);

private:
    std::vector<bool> m_held;
    std::uint32_t m_count = 0;
    std::uint32_t m_horizon = 0;
};

} // namespace meshdeck::firmware
