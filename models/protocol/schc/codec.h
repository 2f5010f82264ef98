#pragma once

#include "models/protocol/schc/rule_prefilter.h"

namespace meshdeck::schc {

/// Compresses and decompresses with one set of rules. It never changes, so threads can share it.
///
/// A packet may be a CoAP message, an OSCORE plaintext or an IPv6 packet: each rule reads it as what its fields
/// describe.
class Codec {
public:
    static constexpr std::size_t maxPacket = 65'535 + 40;

    struct Used {
        std::size_t rule = 0;    ///< Its place in the set.
        std::size_t payload = 0; ///< Bytes that were only copied.
    };

    /// A part of a SCHC packet, in bits.
    struct Piece {
        enum class Role : std::uint8_t { RuleId, Length, Residue, Payload, Padding };

        Role role{};
        std::size_t offset = 0;
        std::size_t bits = 0;
        std::size_t entry = 0; ///< For a length and a residue, which may have no bits.
        Bytes value;           ///< That the residue restores.
    };

    struct Restored {
        Bytes packet;
        Used used;
        std::optional<Stack> stack; ///< Empty for the no-compression rule.
    };

    explicit Codec(RuleSet set);

    [[nodiscard]] const RuleSet& set() const { return m_set; }
    /// Fails for a rule that cannot be applied in that direction.
    [[nodiscard]] const Result<CompiledRule>& planOf(std::size_t rule, Direction direction) const
    {
        return m_plans[rule][static_cast<std::size_t>(direction)];
    }

    /// With the rule that gives the fewest bits. Empty if none matches. `into` keeps its memory.
    std::optional<Used> compress(Direction direction, ByteView packet, Bytes& into) const;
    [[nodiscard]] Result<Bytes> compress(Direction direction, ByteView packet) const;
    [[nodiscard]] Result<Restored> decompress(Direction direction, ByteView compressed,
                                              std::vector<Piece>* pieces = nullptr) const;

private:
    /// The plans of one stack, shortest first.
    struct RulesOfStack {
        Stack stack{};
        PrefilterIndex prefilters;
        std::vector<CompiledRule> plans;
    };

    RuleSet m_set;
    std::vector<std::array<Result<CompiledRule>, 2>> m_plans;
    std::array<std::vector<RulesOfStack>, 2> m_shelves;
    std::optional<std::size_t> m_uncompressed;
};

} // namespace meshdeck::schc
