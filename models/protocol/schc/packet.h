#pragma once

#include "models/protocol/schc/rule.h"

#include <absl/container/inlined_vector.h>

namespace meshdeck::schc {

/// The headers that a rule describes. What follows them is payload.
enum class Stack : std::uint8_t { Coap, Plaintext, Ip, IpUdp, IpIcmp, IpUdpCoap };

constexpr bool hasIp(Stack stack)
{
    return stack >= Stack::Ip;
}
constexpr bool hasCoapHeader(Stack stack)
{
    return stack == Stack::Coap || stack == Stack::IpUdpCoap;
}
constexpr bool hasOptions(Stack stack)
{
    return hasCoapHeader(stack) || stack == Stack::Plaintext;
}

/// Such as “a CoAP message”.
QString nameOf(Stack stack);

/// A packet in its fields. It points into bytes that outlive it.
struct Packet {
    static constexpr std::size_t maxOptions = 64;

    struct Option {
        Field field;
        unsigned position;
        ByteView value;
    };

    Words words{};
    absl::InlinedVector<Option, 12> options; ///< In order. The OSCORE option is always four.
    ByteView payload;

    /// For a new packet. False unless the bytes are exactly what `assemble` would make of the result.
    bool parse(Stack stack, Direction direction, ByteView bytes);
    /// `computed` has the bits of the lengths and checksums that are to be filled in.
    [[nodiscard]] Result<Bytes> assemble(Stack stack, Direction direction, const Words& computed = {}) const;

    [[nodiscard]] std::uint64_t at(Place place) const { return (words[place.word] & place.mask()) >> place.shift; }
    [[nodiscard]] unsigned tokenLength() const { return words[word::coap] >> 24 & 0xF; }

private:
    bool parseIp(Stack stack, Direction direction);
    bool parseOptions();
    void addOscore(ByteView value);
    [[nodiscard]] Result<Bytes> assembleCoap(Stack stack) const;
};

} // namespace meshdeck::schc
