#pragma once

#include "models/protocol/coap/message.h"

namespace meshdeck::coap {

/// The value of Block1 or Block2 (RFC 7959 §2.2).
struct Block {
    static constexpr std::uint32_t largest = 6;

    std::uint32_t number = 0;
    bool more = false;
    std::uint32_t exponent = largest; ///< 0 is 16 bytes, and 6 is 1,024.

    static std::optional<Block> of(const Message& message, OptionNumber option);
    [[nodiscard]] std::uint32_t value() const { return number << 4U | (more ? 8U : 0U) | exponent; }
    [[nodiscard]] std::size_t size() const { return std::size_t{16} << exponent; }
    [[nodiscard]] std::size_t offset() const { return number * size(); }
};

/// `response` with the block of `body` that the request asks for, or with all of it if that fits in one.
Message withBlockOf(ByteView body, const Message& request, Message response,
                    std::uint32_t maxExponent = Block::largest);

/// An entity tag that follows from the content.
std::string etagOf(ByteView body);

} // namespace meshdeck::coap
