#include "models/protocol/schc/explain.h"

#include "models/base/text.h"
#include "models/protocol/schc/matching.h"
#include "models/protocol/schc/values.h"

namespace meshdeck::schc {

namespace {

QString whyNot(const Entry& entry, const CompiledField& step, const Packet& packet)
{
    const QString title = titleOf(entry.field, entry.position);
    Bytes value;
    if (isOption(step.field)) {
        const auto* const option = std::ranges::find_if(packet.options, [&](const Packet::Option& each) {
            return each.field == step.field && each.position >= step.position;
        });
        if (option == packet.options.end())
            return Text::tr("The packet has no %1.").arg(title);
        value = toBytes(option->value);
    } else if (step.field == Field::Token) {
        appendBigEndian(value, packet.words[word::token], packet.tokenLength());
    } else {
        appendBigEndian(value, packet.at(step.place), 8);
    }
    const QString is = valueText(step.field, normalValue(step.field, value));
    if (value != normalValue(step.field, value) && isOption(step.field))
        return Text::tr("%1 has leading zeros, which would be lost.").arg(title);
    if (step.match == Operator::Ignore || (isOption(step.field) && step.form == CompiledField::Form::Bytes &&
                                           !step.isVariable && 8 * value.size() != step.bits))
        return Text::tr("%1 is %2, which has not the rule's length.").arg(title, is);
    if (step.match == Operator::Msb)
        return Text::tr("%1 is %2, whose first %3 bits are not those of %4.")
            .arg(title, is, QString::number(step.msb), targetsText(entry));
    return Text::tr("%1 is %2, not %3.").arg(title, is, targetsText(entry));
}

} // namespace

Result<std::size_t> tryRule(const Codec& codec, std::size_t rule, Direction direction, ByteView packet)
{
    const Rule& tried = codec.set().rules[rule];
    if (tried.nature == Nature::NoCompression)
        return tried.id.bits + 8 * packet.size();
    if (tried.nature == Nature::Unusable)
        return fail(tried.whyUnusable);
    if (tried.nature == Nature::Fragmentation)
        return fail(Text::tr("Fragmentation is not applied."));
    return codec.planOf(rule, direction).and_then([&](const CompiledRule& plan) -> Result<std::size_t> {
        Packet parsed;
        if (!parsed.parse(plan.stack, direction, packet))
            return fail(Text::tr("The packet is not %1.").arg(nameOf(plan.stack)));
        BitCounter size{plan.id.bits + 8 * parsed.payload.size()};
        Matching matching(plan, parsed, size);
        for (const CompiledField& step : plan.steps) {
            if (!matching.apply(step))
                return fail(whyNot(tried.entries[step.entry], step, parsed));
        }
        if (const auto field = matching.leftOver())
            return fail(Text::tr("%1 has no entry.").arg(titleOf(field->first, field->second)));
        return size.bits;
    });
}

Result<std::vector<Explained>> explain(const Codec& codec, Direction direction, ByteView compressed)
{
    using Role = Codec::Piece::Role;
    std::vector<Codec::Piece> pieces;
    return codec.decompress(direction, compressed, &pieces).map([&](const Codec::Restored& restored) {
        const Rule& rule = codec.set().rules[restored.used.rule];
        std::vector<Explained> parts;
        for (const Codec::Piece& piece : pieces) {
            Explained& part = parts.emplace_back(Explained{piece, Text::tr("Padding")});
            for (BitReader reader(compressed, piece.offset);
                 part.bits.size() < std::min<qsizetype>(static_cast<qsizetype>(piece.bits), 64);)
                part.bits += reader.take(1) == 0 ? '0' : '1';
            part.bits += piece.bits > 64 ? "…" : "";
            if (piece.role == Role::RuleId) {
                part.name = Text::tr("Rule ID");
                part.how = rule.description;
                part.value = rule.id.toString();
            } else if (piece.role == Role::Payload) {
                part.name = Text::tr("Payload");
                part.value = Text::tr("%Ln byte(s)", nullptr, static_cast<int>(piece.value.size()));
            } else if (piece.role != Role::Padding) {
                const Entry& entry = rule.entries[piece.entry];
                part.name = titleOf(entry.field, entry.position);
                part.how = piece.role == Role::Length
                               ? Text::tr("its length")
                               : operatorText(entry) + ", " + actionNames()[static_cast<int>(entry.action)];
                part.value = piece.role == Role::Length || entry.action == Action::Compute
                                 ? QString()
                                 : valueText(entry.field, piece.value);
            }
        }
        return parts;
    });
}

QString operatorText(const Entry& entry)
{
    return entry.match == Operator::Msb ? QString("MSB(%1)").arg(entry.msb)
                                        : operatorNames().at(static_cast<int>(entry.match));
}

} // namespace meshdeck::schc
