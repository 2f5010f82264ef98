#include "models/protocol/schc/rule.h"

#include "models/base/text.h"

namespace meshdeck::schc {

Length Length::of(Field field)
{
    if (field == Field::Token)
        return {Form::OfToken};
    if (field == Field::OptionEnd)
        return {Form::Bits, 8};
    return isOption(field) ? Length() : Length{Form::Bits, placeOf(field).bits};
}

Result<RuleId> RuleId::of(qint64 value, qint64 bits)
{
    if (bits < 0 || bits > 32)
        return fail(Text::tr("A rule ID has a length of 0 to 32 bits."));
    if (value < 0 || value >> bits != 0)
        return fail(Text::tr("The rule ID %1 does not fit in %2 bits.").arg(value).arg(bits));
    return RuleId{static_cast<std::uint32_t>(value), static_cast<unsigned>(bits)};
}

Result<RuleId> RuleId::parse(const QString& text)
{
    bool hasValue = false;
    bool hasBits = false;
    const qint64 value = text.section('/', 0, 0).toLongLong(&hasValue);
    const qint64 bits = text.section('/', 1).toLongLong(&hasBits);
    return hasValue && hasBits ? of(value, bits)
                               : fail(Text::tr("A rule ID is a value and its length in bits, such as 5/8."));
}

std::optional<RuleId> RuleSet::freeId() const
{
    for (unsigned bits = 8; bits <= 16; ++bits) {
        for (RuleId id{1, bits}; id.value >> bits == 0; ++id.value) {
            if (std::ranges::none_of(
                    rules, [&](const Rule& rule) { return rule.id.isPrefixOf(id) || id.isPrefixOf(rule.id); }))
                return id;
        }
    }
    return std::nullopt;
}

QStringList operatorNames()
{
    return {"equal", "ignore", "MSB", "match-mapping"};
}

QStringList actionNames()
{
    return {"not-sent", "value-sent", "mapping-sent", "LSB", "compute", "DevIID", "AppIID"};
}

QString nameOf(Direction direction)
{
    return direction == Direction::Up ? "up" : "down";
}

QString titleOf(const Rule& rule)
{
    const QStringList kinds{Text::tr("Compression"), Text::tr("No compression"), Text::tr("Fragmentation"),
                            Text::tr("With an unknown field")};
    return rule.description.isEmpty() ? kinds[static_cast<int>(rule.nature)] : printable(rule.description);
}

QString titleOf(Field field, unsigned position)
{
    return position == 1 ? nameOf(field) : QString("%1 %2").arg(nameOf(field)).arg(position);
}

} // namespace meshdeck::schc
