#include "models/protocol/schc/dialects.h"
#include "models/protocol/schc/values.h"

#include <map>

namespace meshdeck::schc::rfc9363 {

namespace {

QStringList natureNames()
{
    return {"compression", "no-compression", "fragmentation"};
}

QStringList directionNames()
{
    return {"up", "down", "bidirectional"};
}

/// A list of `{index, value}`, each value in base64 (RFC 7951 §6.6).
Result<std::vector<Bytes>> readValues(Members& members, const QString& key)
{
    const QJsonValue list = members.take(key);
    std::map<qint64, Bytes> byIndex;
    for (const auto& item : list.toArray()) {
        Members pair{item.toObject()};
        const auto index = pair.number("index", 0xFFFF);
        const QJsonValue value = pair.take("value");
        const auto bytes =
            QByteArray::fromBase64Encoding(value.toString().toLatin1(), QByteArray::AbortOnBase64DecodingErrors);
        if (!index || !bytes || (!value.isString() && !value.isUndefined()))
            return fail(index ? Text::tr("A value of “%1” is not base64.").arg(key) : index.error().message);
        byIndex[*index] = toBytes(asBytes(bytes.decoded.toStdString()));
    }
    std::vector<Bytes> values;
    for (auto& [index, value] : byIndex) {
        if (std::cmp_equal(index, values.size()))
            values.push_back(std::move(value));
    }
    if (std::ssize(values) != list.toArray().size() || (!list.isArray() && !list.isUndefined()))
        return fail(Text::tr("“%1” must be a list with the indexes 0, 1, 2 and so on.").arg(key));
    return values;
}

QJsonValue writeValues(const std::vector<Bytes>& values, std::size_t leastSize)
{
    QJsonArray list;
    for (const Bytes& value : values) {
        const QByteArray bytes = QByteArray::fromStdString(std::string(asText(value)))
                                     .rightJustified(static_cast<qsizetype>(leastSize), '\0');
        list.append(QJsonObject{{"index", list.size()}, {"value", QString::fromLatin1(bytes.toBase64())}});
    }
    return list.isEmpty() ? QJsonValue() : list;
}

Result<Entry> readYangEntry(Members& members)
{
    const auto field = members.field("field-id");
    if (!field)
        return fail(field);
    Entry entry{*field};

    const auto length = members.length("field-length", *field);
    if (!length)
        return fail(length);
    entry.length = *length;

    const auto position = members.number("field-position", 255, 1);
    if (!position)
        return fail(position);
    entry.position = static_cast<unsigned>(*position);

    const auto direction = members.choice("direction-indicator", directionNames(), "di-");
    if (!direction)
        return fail(direction);
    if (*direction < 2)
        entry.direction = static_cast<Direction>(*direction);

    const auto targets = readValues(members, "target-value");
    if (!targets)
        return fail(targets);
    for (const Bytes& target : *targets)
        entry.targets.push_back(normalValue(*field, target));

    const auto match = members.choice("matching-operator", operatorNames(), "mo-");
    if (!match)
        return fail(match);
    entry.match = static_cast<Operator>(*match);
    const auto arguments = readValues(members, "matching-operator-value");
    if (!arguments)
        return fail(arguments);
    if (entry.match == Operator::Msb) {
        if (arguments->size() != 1 || arguments->front().size() > 8 || readBigEndian(arguments->front()) > 0xFFFF)
            return fail(Text::tr("mo-msb needs its length as the one “matching-operator-value”."));
        entry.msb = static_cast<unsigned>(readBigEndian(arguments->front()));
    }

    const auto action = members.choice("comp-decomp-action", actionNames(), "cda-");
    if (!action)
        return fail(action);
    entry.action = static_cast<Action>(*action);
    return entry;
}

QString writeYangEntry(const Entry& entry)
{
    const auto identity = [](const char* prefix, const QStringList& names, auto value) {
        return QString("ietf-schc:") + prefix + names[static_cast<int>(value)].toLower();
    };
    const bool isNumber = kindOf(entry.field) != Kind::Text && kindOf(entry.field) != Kind::Opaque;
    Bytes msb;
    appendBigEndian(msb, entry.msb, entry.msb > 255 ? 2 : 1);
    return objectLine({{"field-id", identityOf(entry.field)},
                       {"field-length", entry.length.form == Length::Form::Bits
                                            ? QJsonValue(qint64{entry.length.bits})
                                            : identity("fl-", {{}, "variable", "token-length"}, entry.length.form)},
                       {"field-position", qint64{entry.position}},
                       {"direction-indicator",
                        identity("di-", directionNames(), entry.direction ? static_cast<int>(*entry.direction) : 2)},
                       {"target-value", writeValues(entry.targets, isNumber ? (entry.length.bits + 7) / 8 : 0)},
                       {"matching-operator", identity("mo-", operatorNames(), entry.match)},
                       {"matching-operator-value", entry.match == Operator::Msb ? writeValues({msb}, 1) : QJsonValue()},
                       {"comp-decomp-action", identity("cda-", actionNames(), entry.action)}},
                      entry.extra);
}

} // namespace

Result<Rule> readRule(Members& members)
{
    const auto value = members.number("rule-id-value", 0xFFFFFFFF);
    const auto id =
        value.and_then([&](qint64) { return members.number("rule-id-length", 32); }).and_then([&](qint64 bits) {
            return RuleId::of(*value, bits);
        });
    const bool hasEntries = members.rest.keys().contains("entry", Qt::CaseInsensitive);
    const auto nature =
        members.choice("rule-nature", natureNames(), "nature-", hasEntries ? std::optional(0) : std::nullopt);
    if (!id || !nature)
        return id ? fail(nature) : fail(id);
    Rule rule{*id, static_cast<Nature>(*nature)};
    if (!hasEntries)
        return rule;
    if (rule.nature != Nature::Compression)
        return fail(Text::tr("Only a compression rule has entries."));
    return members.withEntries(rule, "entry", readYangEntry);
}

Result<QString> writeRule(const Rule& rule)
{
    QStringList entries;
    for (const Entry& entry : rule.entries) {
        if (entry.length.bits > 255)
            return fail(Text::tr("RFC 9363 cannot write the length of %1 in rule %2, which is over 255 bits.")
                            .arg(nameOf(entry.field), rule.id.toString()));
        entries << writeYangEntry(entry);
    }
    const QString head = objectLine(
        {{"rule-id-value", qint64{rule.id.value}},
         {"rule-id-length", qint64{rule.id.bits}},
         {"rule-nature", "ietf-schc:nature-" + natureNames().value(static_cast<int>(rule.nature), "compression")}},
        rule.extra);
    return entries.isEmpty() ? head : withList(head, "entry", entries, 1);
}

} // namespace meshdeck::schc::rfc9363
