#include "models/protocol/schc/compiled_field.h"

#include "models/protocol/schc/bits.h"
#include "models/protocol/schc/values.h"

namespace meshdeck::schc {

namespace {

Result<> checkAction(const Entry& entry)
{
    using enum Field;
    const QString action = actionNames()[static_cast<int>(entry.action)];
    if (entry.match != Operator::Ignore && entry.targets.empty())
        return fail(Text::tr("%1 needs a target value.").arg(operatorNames()[static_cast<int>(entry.match)]));
    if (entry.match != Operator::MatchMapping && entry.targets.size() > 1)
        return fail(Text::tr("Only match-mapping takes a list of values."));
    if (entry.action == Action::Lsb && entry.match != Operator::Msb)
        return fail(Text::tr("%1 only goes with %2.").arg(action, "MSB"));
    if (entry.action == Action::MappingSent && entry.match != Operator::MatchMapping)
        return fail(Text::tr("%1 only goes with %2.").arg(action, "match-mapping"));
    if (entry.action == Action::Compute &&
        std::ranges::count(std::array{PayloadLength, UdpLength, UdpChecksum, IcmpChecksum}, entry.field) == 0)
        return fail(Text::tr("Only lengths and checksums of IPv6, UDP and ICMPv6 can be computed."));
    if ((entry.action == Action::DevIid && entry.field != DevIid) ||
        (entry.action == Action::AppIid && entry.field != AppIid))
        return fail(
            Text::tr("%1 only goes with %2.").arg(action, nameOf(entry.action == Action::DevIid ? DevIid : AppIid)));
    return {};
}

Result<> setLength(CompiledField& step, const Entry& entry)
{
    const bool isFixed = entry.length.form == Length::Form::Bits;
    if (!isOption(entry.field) && entry.position > 1)
        return fail(Text::tr("It stands only once in a packet, so its position is 1."));
    if (entry.field != Field::Token && !isOption(entry.field)) {
        step.bits = step.place.bits;
        return entry.length == Length::of(entry.field) ? Result<>()
                                                       : fail(Text::tr("Its length is %1 bits.").arg(step.bits));
    }
    if (entry.length.form == Length::Form::OfToken && entry.field != Field::Token)
        return fail(Text::tr("Only the token has the length tkl."));
    step.form = entry.field == Field::Token ? CompiledField::Form::Token : CompiledField::Form::Bytes;
    step.bits = isFixed ? entry.length.bits : 0;
    step.isVariable = entry.length.form == Length::Form::Variable;
    if (step.isVariable && step.elided() % 8 != 0) {
        // A length in the residue counts bytes. So, as in the draft's OSCORE example, the target's length is meant.
        step.isVariable = false;
        step.bits = std::max(8 * static_cast<unsigned>(entry.targets[0].size()),
                             kindOf(entry.field) == Kind::Number ? (step.msb + 7) / 8 * 8 : 0);
    }
    if (step.form == CompiledField::Form::Bytes && !step.sendsValue() && step.match != Operator::Msb)
        step.isVariable = true; // The targets tell the length.
    if (!step.isVariable && kindOf(entry.field) == Kind::Number)
        step.form = CompiledField::Form::Number;
    if (step.form != CompiledField::Form::Bytes && step.bits > 64)
        return fail(Text::tr("It has at most 64 bits."));
    if (step.form != CompiledField::Form::Number && !step.isVariable && step.bits % 8 != 0)
        return fail(Text::tr("Its length is whole bytes, not %1 bits.").arg(step.bits));
    return {};
}

Result<> setTargets(CompiledField& step, const Entry& entry)
{
    const bool isToken = step.form == CompiledField::Form::Token;
    const unsigned most = isToken && step.bits == 0 ? 64 : step.bits;
    for (const Bytes& target : entry.targets) {
        step.numbers.push_back(readBigEndian(target));
        if (step.form != CompiledField::Form::Bytes && (target.size() > 8 || step.numbers.back() > lowBits(most)))
            return fail(Text::tr("%1 does not fit in %2 bits.").arg(valueText(entry.field, target)).arg(most));
    }
    step.values = entry.targets;
    if (step.values.empty()) { // What not-sent gives back.
        step.values.emplace_back();
        step.numbers.push_back(0);
    }
    if (step.form == CompiledField::Form::Bytes && kindOf(entry.field) == Kind::Number && step.match == Operator::Msb &&
        8 * step.values[0].size() < step.msb)
        step.values[0].insert(step.values[0].begin(), (step.msb + 7) / 8 - step.values[0].size(), 0);
    const std::size_t known =
        step.form == CompiledField::Form::Bytes
            ? std::min<std::size_t>(8 * step.values[0].size(), step.isVariable ? step.msb : step.bits)
            : most;
    if (step.msb > known)
        return fail(Text::tr("MSB(%1) is more than the %2 bits that it has.").arg(step.msb).arg(known));
    return {};
}

} // namespace

Result<CompiledField> CompiledField::of(const Entry& entry)
{
    using enum coap::OptionNumber;
    CompiledField step{.match = entry.match,
                       .action = entry.action,
                       .place = placeOf(entry.field),
                       .field = entry.field,
                       .position = entry.position,
                       .msb = entry.match == Operator::Msb ? entry.msb : 0,
                       .indexBits =
                           static_cast<unsigned>(std::bit_width(std::max<std::size_t>(entry.targets.size(), 1) - 1))};
    return checkAction(entry)
        .and_then([&] { return setLength(step, entry); })
        .and_then([&] { return setTargets(step, entry); })
        .map([&] {
            const bool isPath = entry.field == fieldOf(UriPath) || entry.field == fieldOf(LocationPath);
            const bool isQuery = entry.field == fieldOf(UriQuery) || entry.field == fieldOf(LocationQuery);
            step.mayBeAbsent = (isPath || isQuery) && step.isVariable && step.match == Operator::Ignore &&
                               step.action == Action::ValueSent;
            step.spans =
                isPath && !step.sendsValue() && step.match != Operator::Msb && step.position > 0 &&
                std::ranges::any_of(step.values, [](const Bytes& value) { return asText(value).starts_with('/'); });
            if (isOscore(step.field))
                step.position = std::max(step.position, 1U);
            return step;
        });
}

std::vector<ByteView> CompiledField::segmentsOf(const Bytes& value) const
{
    if (!spans || !asText(value).starts_with('/'))
        return {value};
    std::vector<ByteView> segments;
    for (ByteView rest = value; !rest.empty();) {
        const std::size_t end = std::min(asText(rest).find('/', 1), rest.size());
        segments.push_back(std::exchange(rest, rest.subspan(end)).subspan(1, end - 1));
    }
    return segments;
}

} // namespace meshdeck::schc
