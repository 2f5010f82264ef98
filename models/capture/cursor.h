#pragma once

#include "models/base/bytes.h"

namespace meshdeck::capture {

/// Reads headers from the front. Past the end it gives zeros and empty views, and is then no longer intact, so a
/// parser checks once after a header.
class Cursor {
public:
    explicit Cursor(ByteView bytes) : m_rest(bytes) {}

    ByteView take(std::size_t count)
    {
        if (count > m_rest.size()) {
            m_isIntact = false;
            m_rest = {};
            return {};
        }
        const ByteView taken = m_rest.first(count);
        m_rest = m_rest.subspan(count);
        return taken;
    }

    std::uint8_t byte() { return static_cast<std::uint8_t>(bigEndian(1)); }

    /// These two take up to four bytes.
    std::uint32_t bigEndian(std::size_t size)
    {
        std::uint32_t number = 0;
        for (const std::uint8_t next : take(size))
            number = number << 8U | next;
        return number;
    }
    std::uint32_t littleEndian(std::size_t size)
    {
        std::uint32_t number = 0;
        for (unsigned shift = 0; const std::uint8_t next : take(size)) {
            number |= std::uint32_t{next} << shift;
            shift += 8;
        }
        return number;
    }

    [[nodiscard]] ByteView rest() const { return m_rest; }
    [[nodiscard]] bool isIntact() const { return m_isIntact; }

private:
    ByteView m_rest;
    bool m_isIntact = true;
};

} // namespace meshdeck::capture
