#pragma once

#include "models/protocol/schc/codec.h"

namespace meshdeck::schc {

/// Datagrams to learn from and to measure on.
class Samples {
public:
    static constexpr std::size_t maxMessages = 500'000;

    struct Sample {
        Direction direction{};
        Bytes head; ///< The CoAP message with at most one byte of its payload. Empty if it is none.
        std::size_t rest = 0;
        Bytes ipv6Packet; ///< All of it, if it was given.
    };

    /// What is beyond the limit, or neither a CoAP message nor in an IPv6 packet, is only counted.
    void add(Direction direction, ByteView message, ByteView ipv6Packet = {});
    [[nodiscard]] const std::vector<Sample>& all() const { return m_all; }

    std::size_t skipped = 0;

private:
    std::vector<Sample> m_all;
    std::size_t m_bytes = 0;
};

/// Rules that restore every message exactly. The more messages a rule takes, the shorter its ID. A value is only built
/// into a rule if the samples suggest that no other will come, and a no-compression rule takes what is left. If samples
/// have IPv6 packets, the rules are for those.
RuleSet learn(const Samples& samples);

struct Outcome {
    std::size_t messages = 0;
    std::size_t bytesBefore = 0;
    std::size_t bytesAfter = 0;
    std::size_t payloadBytes = 0; ///< In both.
    /// Of the header and options, without the message ID, the token, the payload marker and padding.
    std::size_t headerBitsBefore = 0;
    std::size_t headerBitsAfter = 0;
    std::size_t uncompressed = 0; ///< Messages that no compression rule takes.
    std::size_t altered = 0;      ///< Messages that do not come back as they were.
};

/// Whether any rule describes IPv6.
[[nodiscard]] bool hasIpRules(const Codec& codec);
/// A sample counts as its IPv6 packet if it has one, unless only a rule for its bare CoAP message takes it.
Outcome measure(const Codec& codec, const Samples& samples);

} // namespace meshdeck::schc
