#pragma once

#include "models/protocol/schc/codec.h"

namespace meshdeck::schc {

struct Finding {
    enum class Kind {
        Prefix, ///< A packet's rule cannot be told, so the set is of no use.
        NeverMatches,
        CannotRestore,
        Note, ///< Nothing is wrong on the wire.
    };

    Kind kind{};
    std::optional<std::size_t> rule; ///< Places in the set and in the rule.
    std::optional<std::size_t> entry;
    QString text; ///< It names the rule.
};

/// Worst first.
std::vector<Finding> check(const Codec& codec);
/// Fails with the first finding that makes the set useless.
Result<> checkIds(const RuleSet& set);

} // namespace meshdeck::schc
