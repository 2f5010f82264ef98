#pragma once

#include "models/base/bytes.h"

#include <QtEndian>

#include <bit>

namespace meshdeck::history {

/// Writes bits, from the lowest of each byte to the highest.
class GolombWriter {
public:
    explicit GolombWriter(Bytes& out) : m_out(out) {}

    /// The lowest `count` bits, up to 64.
    void bits(std::uint64_t value, int count)
    {
        for (; count > 0; count -= 32, value >>= 32) {
            const int taken = std::min(count, 32);
            m_pending |= (value & ((std::uint64_t{1} << taken) - 1)) << m_pendingCount;
            for (m_pendingCount += taken; m_pendingCount >= 8; m_pendingCount -= 8, m_pending >>= 8)
                m_out.push_back(static_cast<std::uint8_t>(m_pending));
        }
    }

    /// An exponential Golomb code, in which numbers of up to `order` bits are the shortest. The width beyond that is
    /// written in unary, and then the number without the leading 1 that its width implies.
    void golomb(std::uint64_t value, int order)
    {
        const auto excess = static_cast<int>(std::bit_width(value >> order));
        bits(0, excess);
        bits(1, 1);
        bits(value, order + std::max(excess - 1, 0));
    }

    /// Fills the last byte.
    void finish() { bits(0, (8 - m_pendingCount) % 8); }

private:
    Bytes& m_out;
    std::uint64_t m_pending = 0;
    int m_pendingCount = 0;
};

/// Reads what a `GolombWriter` has written. Past the end it gives zeros, and is no longer intact.
class GolombReader {
public:
    explicit GolombReader(ByteView in) : m_in(in) {}

    std::uint64_t bits(int count)
    {
        std::uint64_t value = 0;
        for (int done = 0; done < count; done += 32) {
            const int taken = std::min(count - done, 32);
            value |= (peek() & ((std::uint64_t{1} << taken) - 1)) << done;
            m_position += static_cast<std::size_t>(taken);
        }
        return value;
    }

    std::uint64_t golomb(int order)
    {
        int excess = 0;
        for (int zeros = 32; zeros == 32 && excess <= 64; excess += zeros) {
            zeros = std::countr_zero(static_cast<std::uint32_t>(peek()));
            m_position += static_cast<std::size_t>(zeros);
        }
        ++m_position;
        if (order + excess > 64) {
            markDamaged();
            return 0;
        }
        const int width = order + std::max(excess - 1, 0);
        return bits(width) | (excess > 0 ? std::uint64_t{1} << width : 0);
    }

    void markDamaged() { m_position = 8 * m_in.size() + 1; }
    [[nodiscard]] bool isIntact() const { return m_position <= 8 * m_in.size(); }

private:
    /// At least the next 32 bits.
    [[nodiscard]] std::uint64_t peek() const
    {
        const std::size_t first = m_position / 8;
        std::uint64_t word = 0;
        if (first + 8 <= m_in.size()) {
            word = qFromLittleEndian<quint64>(&m_in[first]);
        } else {
            for (std::size_t at = first; at < m_in.size(); ++at)
                word |= std::uint64_t{m_in[at]} << (8 * (at - first));
        }
        return word >> (m_position % 8);
    }

    ByteView m_in;
    std::size_t m_position = 0;
};

} // namespace meshdeck::history
