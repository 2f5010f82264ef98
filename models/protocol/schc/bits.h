#pragma once

#include "models/base/bytes.h"

#include <QtEndian>
#include <algorithm>

namespace meshdeck::schc {

constexpr std::uint64_t lowBits(unsigned count)
{
    return count >= 64 ? ~std::uint64_t{0} : (std::uint64_t{1} << count) - 1;
}

/// Takes the place of a writer, to find the size.
struct BitCounter {
    void put(std::uint64_t /*value*/, unsigned count) { bits += count; }
    void put(ByteView bytes) { bits += 8 * bytes.size(); }

    std::size_t bits = 0;
};

/// Writes whole words, so the buffer needs `slack` bytes beyond the result. The last byte is padded with zeros.
class BitWriter {
public:
    static constexpr std::size_t slack = 8;

    explicit BitWriter(std::uint8_t* buffer) : m_start(buffer), m_at(buffer) {}

    [[nodiscard]] std::size_t bits() const { return 8 * static_cast<std::size_t>(m_at - m_start) + m_count; }

    /// The lowest `count` bits.
    void put(std::uint64_t value, unsigned count)
    {
        if (count > 56) {
            putShort(value >> 32, count - 32);
            count = 32;
        }
        if (count > 0)
            putShort(value, count);
    }

    void put(ByteView bytes)
    {
        // Locals, because a store through a byte pointer could change any member.
        std::uint8_t* at = m_at;
        std::uint64_t held = m_held;
        const unsigned count = m_count;
        for (; bytes.size() >= 8; bytes = bytes.subspan(8), at += 8) {
            const auto word = qFromBigEndian<std::uint64_t>(bytes.data());
            qToBigEndian(held << (63 - count) << 1 | word >> count, at);
            held = word;
        }
        for (const std::uint8_t byte : bytes) {
            held = held << 8 | byte;
            *at++ = static_cast<std::uint8_t>(held >> count);
        }
        *at = static_cast<std::uint8_t>(held << (8 - count));
        m_at = at;
        m_held = held;
    }

private:
    void putShort(std::uint64_t value, unsigned count)
    {
        m_held = m_held << count | (value & lowBits(count));
        const unsigned total = m_count + count;
        m_count = total % 8;
        qToBigEndian(m_held << (64 - total), std::exchange(m_at, m_at + total / 8));
    }

    std::uint8_t* m_start;
    std::uint8_t* m_at;
    std::uint64_t m_held = 0;
    unsigned m_count = 0;
};

/// Past the end it gives zeros, and remembers that.
class BitReader {
public:
    explicit BitReader(ByteView bytes, std::size_t offset = 0) : m_bytes(bytes), m_offset(offset) {}

    std::uint64_t take(unsigned count)
    {
        std::uint64_t value = 0;
        while (count > 0) {
            const auto left = static_cast<unsigned>(8 - m_offset % 8);
            const unsigned taken = std::min(left, count);
            const std::uint64_t byte = m_offset / 8 < m_bytes.size() ? m_bytes[m_offset / 8] : 0;
            value = value << taken | (byte >> (left - taken) & lowBits(taken));
            m_offset += taken;
            count -= taken;
        }
        return value;
    }

    void takeBytes(std::size_t count, Bytes& into)
    {
        for (; count > 0 && !isPastEnd(); --count)
            into.push_back(static_cast<std::uint8_t>(take(8)));
    }

    [[nodiscard]] std::size_t offset() const { return m_offset; }
    [[nodiscard]] bool isPastEnd() const { return m_offset > 8 * m_bytes.size(); }
    [[nodiscard]] std::size_t wholeBytesLeft() const { return isPastEnd() ? 0 : (8 * m_bytes.size() - m_offset) / 8; }

private:
    ByteView m_bytes;
    std::size_t m_offset;
};

} // namespace meshdeck::schc
