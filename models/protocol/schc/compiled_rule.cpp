#include "models/protocol/schc/compiled_rule.h"

#include "models/protocol/schc/bits.h"

#include <set>

namespace meshdeck::schc {

namespace {

Result<Stack> stackOf(const std::vector<CompiledField>& steps)
{
    const auto has = [&](Field first, Field last) {
        return std::ranges::any_of(
            steps, [=](const CompiledField& step) { return step.field >= first && step.field <= last; });
    };
    const bool hasUdp = has(Field::DevPort, Field::UdpChecksum);
    const bool hasIcmp = has(Field::IcmpType, Field::IcmpSequence);
    const bool hasCoap = has(Field::Version, Field{~0U});
    if (hasIcmp && (hasUdp || hasCoap))
        return fail(Text::tr("No packet has both ICMPv6 and UDP or CoAP."));
    if (hasIcmp || hasUdp || has(Field::IpVersion, Field::AppIid))
        return hasIcmp ? Stack::IpIcmp : (hasCoap ? Stack::IpUdpCoap : (hasUdp ? Stack::IpUdp : Stack::Ip));
    return has(Field::Version, Field::TokenLength) || has(Field::MessageId, Field::Token) ? Stack::Coap
                                                                                          : Stack::Plaintext;
}

bool belongsTo(Stack stack, Field field)
{
    if (field <= Field::AppIid)
        return hasIp(stack);
    if (field <= Field::UdpChecksum)
        return stack == Stack::IpUdp || stack == Stack::IpUdpCoap;
    if (field <= Field::IcmpSequence)
        return stack == Stack::IpIcmp;
    return hasCoapHeader(stack) || (stack == Stack::Plaintext && field >= Field::Code && field <= Field::CodeDetail);
}

/// Each bit of the headers must have exactly one entry.
Result<> checkHeaders(const CompiledRule& plan)
{
    Words covered{};
    for (const CompiledField& step : plan.steps) {
        if ((covered.at(step.place.word) & step.place.mask()) != 0)
            return fail(Text::tr("%1 is described twice.").arg(nameOf(step.field)));
        covered.at(step.place.word) |= step.place.mask();
    }
    for (std::uint32_t number = 0; Field{number} < Field::Token; ++number) {
        if (const Place place = placeOf(Field{number});
            belongsTo(plan.stack, Field{number}) && (covered.at(place.word) & place.mask()) == 0)
            return fail(Text::tr("%1 has no entry.").arg(nameOf(Field{number})));
    }
    return {};
}

Result<> checkPositions(const CompiledRule& plan)
{
    std::set<std::pair<Field, unsigned>> taken;
    std::set<Field> loose;
    for (const CompiledField& step : plan.steps) {
        if (step.position == 0 || step.spans)
            loose.insert(step.field);
        if ((step.position > 0 || !isOption(step.field)) &&
            !taken.emplace(step.field, std::max(step.position, 1U)).second)
            return fail(Text::tr("%1 is described twice.").arg(titleOf(step.field, step.position)));
    }
    for (const auto& [field, position] : taken) {
        if (position > 1 && (isOscore(field) || (!loose.contains(field) && !taken.contains({field, position - 1}))))
            return fail(Text::tr("%1 has no option before it.").arg(titleOf(field, position)));
    }
    return {};
}

/// Whether the field can have a value in this range.
bool allows(const CompiledRule& plan, Field field, std::uint64_t least, std::uint64_t most)
{
    const CompiledField* step = plan.find(field);
    return !step || step->match == Operator::Ignore || std::ranges::any_of(step->numbers, [&](std::uint64_t target) {
        const std::uint64_t free = step->match == Operator::Msb ? lowBits(step->bits - step->msb) : 0;
        return (target | free) >= least && (target & ~free) <= most;
    });
}

Result<> checkValues(const CompiledRule& plan)
{
    const CompiledField* token = plan.find(Field::Token);
    const std::uint64_t protocol = plan.stack == Stack::IpIcmp ? 58 : 17;
    if (!allows(plan, Field::Version, 1, 1) || !allows(plan, Field::IpVersion, 6, 6))
        return fail(Text::tr("CoAP has the version 1, and IPv6 has 6."));
    if (plan.stack != Stack::Ip && !allows(plan, Field::NextHeader, protocol, protocol))
        return fail(Text::tr("IPV6.NXT must be %1 for the header that follows.").arg(protocol));
    if (!token)
        return allows(plan, Field::TokenLength, 0, 0) ? Result<>()
                                                      : fail(Text::tr("%1 has no entry.").arg(nameOf(Field::Token)));
    if (!allows(plan, Field::TokenLength, token->bits > 0 ? token->bits / 8 : (token->msb + 7) / 8,
                token->bits > 0 ? token->bits / 8 : 8))
        return fail(Text::tr("COAP.TKL does not fit the token."));
    if (const CompiledField* length = plan.find(Field::TokenLength);
        length > token && length->action != Action::NotSent)
        return fail(Text::tr("COAP.TKL must come before the token, which cannot be read without it."));
    return {};
}

void summarize(CompiledRule& plan)
{
    plan.leastBits = plan.id.bits;
    for (const CompiledField& step : plan.steps) {
        const bool isMasked = step.form == CompiledField::Form::Header && step.match != Operator::MatchMapping;
        if (isMasked && step.match != Operator::Ignore) {
            const std::uint64_t mask =
                step.place.mask() &
                ~(lowBits(step.match == Operator::Msb ? step.bits - step.msb : 0) << step.place.shift);
            plan.mask.at(step.place.word) |= mask;
            plan.wanted.at(step.place.word) |= step.numbers[0] << step.place.shift & mask;
        }
        if (step.action == Action::Compute)
            plan.computed.at(step.place.word) |= step.place.mask();
        if (!isMasked || step.sendsValue())
            plan.open.push_back(step);
        if (step.sendsValue())
            plan.leastBits += step.isVariable ? 4 : std::max(step.bits, step.elided()) - step.elided();
        plan.leastBits += step.action == Action::MappingSent ? step.indexBits : 0;
        plan.hasToken |= step.field == Field::Token;
        plan.hasOscore |= isOscore(step.field);
    }
}

} // namespace

Result<CompiledRule> CompiledRule::of(const Rule& rule, Direction direction)
{
    CompiledRule plan{.id = rule.id};
    for (std::size_t index = 0; index < rule.entries.size(); ++index) {
        const Entry& entry = rule.entries[index];
        if (!entry.appliesTo(direction) || entry.field == Field::OptionEnd)
            continue;
        auto step = CompiledField::of(entry);
        if (!step)
            return failIn(titleOf(entry.field, entry.position), step);
        step->entry = index;
        plan.steps.push_back(std::move(*step));
    }
    if (plan.steps.empty())
        return fail(Text::tr("It has no entries for this direction."));
    const auto stack = stackOf(plan.steps);
    if (!stack)
        return fail(stack);
    plan.stack = *stack;
    if (const Result<> checked = checkHeaders(plan); !checked)
        return fail(checked);
    if (const Result<> checked = checkPositions(plan); !checked)
        return fail(checked);
    if (const Result<> checked = checkValues(plan); !checked)
        return fail(checked);
    summarize(plan);
    return plan;
}

const CompiledField* CompiledRule::find(Field field, unsigned position) const
{
    const auto found = std::ranges::find_if(steps, [=](const CompiledField& step) {
        return step.field == field && (step.position == position || !isOption(field));
    });
    return found == steps.end() ? nullptr : &*found;
}

} // namespace meshdeck::schc
