#pragma once

#include "models/protocol/coap/message.h"

namespace meshdeck::coap {

/// Walks the options of a datagram in place (RFC 7252 §3.1).
class OptionReader {
public:
    static constexpr std::uint8_t payloadMarker = 0xFF;

    struct View {
        OptionNumber number{};
        ByteView value;
    };

    explicit OptionReader(ByteView afterToken) : m_rest(afterToken) {}

    /// Empty at the end, at the payload marker, and at an option that is malformed or cut short.
    std::optional<View> next()
    {
        if (m_rest.empty())
            return std::nullopt;
        const std::uint8_t* at = m_rest.data() + 1;
        const std::uint8_t* const end = m_rest.data() + m_rest.size();
        const std::size_t number = m_number + takeExtended(m_rest.front() >> 4U, at, end);
        const std::size_t length = takeExtended(m_rest.front() & 0xFU, at, end);
        if (number > 0xFFFF || length > static_cast<std::size_t>(end - at))
            return std::nullopt;
        m_number = number;
        m_rest = {at + length, end};
        return View{static_cast<OptionNumber>(number), {at, length}};
    }
    /// From where it stopped.
    [[nodiscard]] ByteView rest() const { return m_rest; }

private:
    /// Reads an option's delta or length, given its nibble. What is malformed comes out too large for either.
    static std::size_t takeExtended(unsigned nibble, const std::uint8_t*& at, const std::uint8_t* end)
    {
        if (nibble < 13)
            return nibble;
        if (nibble == 15 || end - at < nibble - 12)
            return SIZE_MAX / 2;
        const std::size_t first = *at++;
        return nibble == 13 ? first + 13 : (first << 8 | *at++) + 269;
    }

    ByteView m_rest;
    std::size_t m_number = 0;
};

} // namespace meshdeck::coap
