#pragma once

#include "models/base/text.h"
#include "models/query/filter.h"
#include "models/query/filter_terms.h"

#include <set>

/// How a filter's term becomes a test of a device, for each kind of field.
namespace meshdeck::query {

using Test = Filter::Test;

/// One value of a term, to be turned into a test.
struct Operand {
    const Term& term;
    QString value;
    Instant now;
    const fleet::FilterNames* names = nullptr; ///< Null if only the syntax is checked.

    [[nodiscard]] bool isOrdering() const
    {
        return term.comparison != Comparison::Matches && term.comparison != Comparison::Equal;
    }
};

/// Whole text in any letter case; after `:`, a `*` stands for any run of characters.
class TextPattern {
public:
    explicit TextPattern(const Operand& operand);

    [[nodiscard]] bool matches(std::string_view utf8);
    [[nodiscard]] bool matches(const QString& text) { return matches(text.toStdString()); }

private:
    std::vector<std::string> m_parts; ///< Around the stars, case-folded.
    CaseFolder m_folder;
};

[[nodiscard]] bool holds(Comparison comparison, std::weak_ordering order);
/// Decimal, or hex after `0x`.
[[nodiscard]] Result<int> wholeNumberOf(const Operand& operand);

/// `get` gives UTF-8.
template <typename Get>
Test textTest(const Operand& operand, Get get)
{
    return [pattern = TextPattern(operand), get](const fleet::Device& device) mutable {
        const std::string_view text = get(device);
        return !text.empty() && pattern.matches(text);
    };
}

/// Many devices share a product, so each is only tested once.
[[nodiscard]] Test productTest(std::function<bool(const fleet::Product&)> test);

[[nodiscard]] Result<Test> yesOrNoTest(const Operand& operand, bool (*isSo)(const fleet::Device&));

/// Their numbers.
[[nodiscard]] std::set<std::uint32_t> groupsNamedBy(const Operand& operand, const fleet::ConfigGroups& groups);

[[nodiscard]] Result<Test> stateTest(const Operand& operand);
[[nodiscard]] Result<Test> firmwareTest(const Operand& operand);
[[nodiscard]] Result<Test> seenTest(const Operand& operand);
[[nodiscard]] Result<Test> eidTest(const Operand& operand);
[[nodiscard]] Result<Test> addressTest(const Operand& operand);
[[nodiscard]] Result<Test> labelTest(const Operand& operand);
[[nodiscard]] Result<Test> groupTest(const Operand& operand);
[[nodiscard]] Result<Test> configTest(const Operand& operand);
[[nodiscard]] Result<Test> incidentTest(const Operand& operand);
[[nodiscard]] Result<Test> sleepyTest(const Operand& operand);
[[nodiscard]] Result<Test> propertyTest(const Operand& operand);
/// For a term without a field.
[[nodiscard]] Result<Test> wordTest(const Operand& operand);

/// Empty while the device is unheard.
[[nodiscard]] QString addressOf(const fleet::Device& device);

} // namespace meshdeck::query
