#pragma once

#include "models/protocol/schc/rule.h"

namespace meshdeck::schc {

/// An entry that has been checked, in the form in which it is applied.
struct CompiledField {
    enum class Form : std::uint8_t {
        Header,
        Token,
        Number, ///< An integer option of a fixed length, to which it is padded.
        Bytes,
    };

    Form form = Form::Header;
    Operator match{};
    Action action{};
    Place place;
    bool isVariable = false;  ///< Its residue begins with its length.
    bool mayBeAbsent = false; ///< A length of 0 stands for no option (§5.3.2).
    bool spans = false;       ///< A target such as `/a/b` is several options (§5.3).
    Field field{};
    unsigned position = 1;
    unsigned bits = 0; ///< If the length is fixed.
    unsigned msb = 0;
    unsigned indexBits = 0;
    std::size_t entry = 0;              ///< Its place in the rule.
    std::vector<std::uint64_t> numbers; ///< The targets, for the first three forms.
    std::vector<Bytes> values;

    /// Fails if it could never match, or never be undone.
    static Result<CompiledField> of(const Entry& entry);

    [[nodiscard]] bool sendsValue() const { return action == Action::ValueSent || action == Action::Lsb; }
    /// The leading bits that are not sent.
    [[nodiscard]] unsigned elided() const { return action == Action::Lsb ? msb : 0; }
    /// The options that one of the values stands for.
    [[nodiscard]] std::vector<ByteView> segmentsOf(const Bytes& value) const;
};

} // namespace meshdeck::schc
