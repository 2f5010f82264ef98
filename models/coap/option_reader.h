#pragma once

#include "models/coap/message.h"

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
    std::optional<View> next();
    /// From where it stopped.
    [[nodiscard]] ByteView rest() const { return m_rest; }

private:
    ByteView m_rest;
    std::size_t m_number = 0;
};

} // namespace meshdeck::coap
