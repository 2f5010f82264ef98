#include "models/protocol/schc/entry_learning.h"

#include "models/protocol/schc/values.h"

namespace meshdeck::schc {

namespace {

/// Whether a rule can hold the value and mean just that.
bool canBeTarget(Field field, const Bytes& value)
{
    return value == normalValue(field, value) && (kindOf(field) != Kind::Text || !asText(value).starts_with('/'));
}

/// Counters and nonces take new values, however few have been seen.
bool keepsChanging(Field field, const ValueCounts& tally)
{
    using enum coap::OptionNumber;
    if (field == fieldOf(Observe))
        return tally.size() > 1 || !tally.begin()->first.empty();
    return field == Field::OscorePiv ? !tally.rbegin()->first.empty()
                                     : mustBeSent(field) || field == fieldOf(Echo) || field == fieldOf(RequestTag);
}

/// Up to a separator, or well before the first difference, which is often in the middle of a number.
std::size_t stablePrefix(const ValueCounts& tally, std::size_t count)
{
    const std::string_view first = asText(tally.begin()->first);
    const auto common =
        static_cast<std::size_t>(std::ranges::mismatch(first, asText(tally.rbegin()->first)).in1 - first.begin());
    const std::size_t separator = first.substr(0, common).find_last_of("=:/.-_");
    return std::min<std::size_t>(
        std::max(separator == std::string_view::npos ? 0 : separator + 1, count >= 20 && common > 1 ? common - 1 : 0),
        255);
}

} // namespace

Entry learnEntry(Field field, unsigned position, const ValueCounts& tally)
{
    Entry entry{field, Length::of(field), position};
    std::size_t count = 0;
    std::size_t singles = 0;
    std::size_t sentBits = 0;
    bool canBeHeld = !keepsChanging(field, tally);
    bool hasOneSize = true;
    for (const auto& [value, times] : tally) {
        count += times;
        singles += times == 1 ? 1 : 0;
        sentBits += times * (isOption(field) ? 4 + 8 * value.size() : entry.length.bits);
        canBeHeld = canBeHeld && canBeTarget(field, value);
        hasOneSize = hasOneSize && value.size() == tally.begin()->first.size();
    }
    // The share of values that were seen once is the chance that the next is new (Good and Turing).
    const bool isClosed = tally.size() == 1 || (tally.size() <= 64 && 20 * singles <= count);
    if (canBeHeld && isClosed && count * static_cast<std::size_t>(std::bit_width(tally.size() - 1)) < sentBits) {
        for (const auto& [value, times] : tally)
            entry.targets.push_back(value);
        entry.match = tally.size() == 1 ? Operator::Equal : Operator::MatchMapping;
        entry.action = tally.size() == 1 ? Action::NotSent : Action::MappingSent;
        return entry;
    }
    if (!isOption(field) || kindOf(field) == Kind::Number)
        return entry;
    const Bytes& first = tally.begin()->first;
    if (const std::size_t prefix = kindOf(field) == Kind::Text && !mustBeSent(field) ? stablePrefix(tally, count) : 0;
        prefix > 0 || (first.empty() && kindOf(field) == Kind::Text)) {
        // With MSB(0), a length of 0 is an empty option, and not a missing one.
        entry.targets = {toBytes(ByteView(first).first(prefix))};
        entry.match = Operator::Msb;
        entry.msb = static_cast<unsigned>(8 * prefix);
        entry.action = Action::Lsb;
    }
    if (hasOneSize && count >= 20 && first.size() >= 4 && first.size() < 32 && field != Field::OscorePiv)
        entry.length = {Length::Form::Bits, static_cast<unsigned>(8 * first.size())};
    return entry;
}

} // namespace meshdeck::schc
