#pragma once

#include "models/protocol/schc/compiled_field.h"
#include "models/protocol/schc/packet.h"

namespace meshdeck::schc {

/// A compression rule in one direction, ready to be applied.
struct CompiledRule {
    std::size_t rule = 0; ///< Its place in the set.
    RuleId id;
    Stack stack = Stack::Coap;
    std::vector<CompiledField> steps; ///< In the rule's order, which is that of the residues.
    std::vector<CompiledField> open;  ///< Those that `mask` does not settle.
    /// What equal and MSB demand of the fixed headers.
    Words mask{};
    Words wanted{};
    Words computed{};
    std::size_t leastBits = 0; ///< Of the rule ID and the residue.
    bool hasToken = false;
    bool hasOscore = false;

    /// Fails if no packet could match it, or be restored.
    static Result<CompiledRule> of(const Rule& rule, Direction direction);

    /// The first step for the field; null if there is none.
    [[nodiscard]] const CompiledField* find(Field field, unsigned position = 1) const;
};

} // namespace meshdeck::schc
