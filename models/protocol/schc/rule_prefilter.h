#pragma once

#include "models/protocol/schc/compiled_rule.h"

namespace meshdeck::schc {

/// Rules out most plans with one comparison. A packet's key is its CoAP header, a digest of which options it has, and
/// one of each of its first two path segments.
struct RulePrefilter {
    std::uint64_t mask = 0;
    std::uint64_t wanted = 0;

    static RulePrefilter of(const CompiledRule& plan);
    static std::uint64_t keyOf(const Packet& packet);
    [[nodiscard]] bool passes(std::uint64_t key) const { return (key & mask) == wanted; }
};

/// Prefilters, filed under the values of the four bits of a key that tell them apart best.
class PrefilterIndex {
public:
    struct Filed {
        RulePrefilter prefilter;
        std::size_t plan = 0;
    };

    PrefilterIndex() = default;
    explicit PrefilterIndex(std::span<const CompiledRule> plans);

    /// Those that the key may pass, in the order of the plans.
    [[nodiscard]] const std::vector<Filed>& candidatesFor(std::uint64_t key) const
    {
        return m_files[key >> m_shift & 0xF];
    }

private:
    unsigned m_shift = 0;
    std::array<std::vector<Filed>, 16> m_files;
};

} // namespace meshdeck::schc
