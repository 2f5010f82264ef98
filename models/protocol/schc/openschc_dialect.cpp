#include "models/protocol/schc/dialects.h"
#include "models/protocol/schc/values.h"

namespace meshdeck::schc::openschc {

namespace {

Result<Entry> readEntry(Members& members)
{
    const auto field = members.field("FID");
    if (!field)
        return fail(field);
    Entry entry{*field};

    const auto length = members.length("FL", *field);
    if (!length)
        return fail(length);
    entry.length = *length;

    const auto position = members.number("FP", 255, 1);
    if (!position)
        return fail(position);
    entry.position = static_cast<unsigned>(*position);

    const auto direction = members.choice("DI", {"BI", "UP", "DW", "DOWN"}, {}, 0);
    if (!direction)
        return fail(direction);
    if (*direction > 0)
        entry.direction = *direction == 1 ? Direction::Up : Direction::Down;

    const auto targets = targetsFromJson(*field, members.take("TV"));
    if (!targets)
        return fail(targets);
    entry.targets = *targets;

    const auto match = members.choice("MO", operatorNames());
    if (!match)
        return fail(match);
    entry.match = static_cast<Operator>(*match);
    if (entry.match == Operator::Msb) {
        const auto msb = members.number("MO.VAL", 0xFFFF);
        if (!msb)
            return fail(msb);
        entry.msb = static_cast<unsigned>(*msb);
    }

    const QStringList actions = actionNames() + QStringList{"compute-length", "compute-checksum", "compute-deviid"};
    const auto action = members.choice("CDA", actions);
    if (!action)
        return fail(action);
    if (*action < actionNames().size())
        entry.action = static_cast<Action>(*action);
    else
        entry.action = actions[*action] == "compute-deviid" ? Action::DevIid : Action::Compute;
    return entry;
}

QString writeEntry(const Entry& entry)
{
    const bool isChecksum = entry.field == Field::UdpChecksum || entry.field == Field::IcmpChecksum;
    const QString computation = isChecksum ? "compute-checksum" : "compute-length";
    const QJsonValue length = entry.length.form == Length::Form::Bits
                                  ? QJsonValue(qint64{entry.length.bits})
                                  : (entry.length.form == Length::Form::Variable ? "var" : "tkl");
    return objectLine(
        {{"FID", nameOf(entry.field)},
         {"FL", entry.length == Length::of(entry.field) ? QJsonValue() : length},
         {"FP", entry.position == 1 ? QJsonValue() : qint64{entry.position}},
         {"DI", entry.direction ? (entry.direction == Direction::Up ? "UP" : "DW") : QJsonValue()},
         {"TV", targetsToJson(entry)},
         {"MO", operatorNames().at(static_cast<int>(entry.match))},
         {"MO.VAL", entry.match == Operator::Msb ? qint64{entry.msb} : QJsonValue()},
         {"CDA", entry.action == Action::Compute ? computation : actionNames().at(static_cast<int>(entry.action))}},
        entry.extra);
}

} // namespace

Result<Rule> readRule(Members& members)
{
    const auto has = [&](const char* key) { return members.rest.keys().contains(key, Qt::CaseInsensitive); };
    const auto value = members.number(has("RuleIDValue") ? "RuleIDValue" : "RuleID", 0xFFFFFFFF);
    const auto id =
        value.and_then([&](qint64) { return members.number("RuleIDLength", 32); }).and_then([&](qint64 bits) {
            return RuleId::of(*value, bits);
        });
    if (!id)
        return fail(id);
    Rule rule{*id};
    if (has("Compression") + has("NoCompression") + has("Fragmentation") != 1)
        return fail(Text::tr("It needs one of “Compression”, “NoCompression” and “Fragmentation”."));
    if (Members(members).take("Description").isString())
        rule.description = members.take("Description").toString();
    if (has("Compression"))
        return members.withEntries(rule, "Compression", readEntry);
    rule.nature = members.take("NoCompression").isUndefined() ? Nature::Fragmentation : Nature::NoCompression;
    return rule;
}

QString writeRule(const Rule& rule)
{
    const QString head =
        objectLine({{"RuleID", qint64{rule.id.value}},
                    {"RuleIDLength", qint64{rule.id.bits}},
                    {"Description", rule.description.isEmpty() ? QJsonValue() : rule.description},
                    {"NoCompression", rule.nature == Nature::NoCompression ? QJsonArray() : QJsonValue()}},
                   rule.extra);
    QStringList entries;
    std::ranges::transform(rule.entries, std::back_inserter(entries), writeEntry);
    return rule.nature == Nature::Compression ? withList(head, "Compression", entries, 1) : head;
}

} // namespace meshdeck::schc::openschc
