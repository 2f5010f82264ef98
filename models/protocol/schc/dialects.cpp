#include "models/protocol/schc/dialects.h"

#include "models/protocol/schc/values.h"

namespace meshdeck::schc {

namespace {

QString bareWord(const QJsonValue& value, const QString& prefix)
{
    const QString word = value.toString().section(':', -1).trimmed().toLower().replace('_', '-');
    return word.startsWith(prefix) ? word.mid(prefix.size()) : word;
}

qint64 wholeNumberIn(const QJsonValue& value)
{
    bool isNumber = false;
    const qint64 number = value.toString().toLongLong(&isNumber);
    return isNumber ? number : value.toInteger(-1);
}

tl::unexpected<Error> refuseMember(const QString& key, const QJsonValue& value, const QString& wanted)
{
    return fail(value.isUndefined()
                    ? Text::tr("“%1” is missing.").arg(key)
                    : Text::tr("“%1” is %2, and must be %3.").arg(key, jsonLine(value).left(60), wanted));
}

} // namespace

QJsonValue Members::take(const QString& key)
{
    for (const QString& present : rest.keys()) {
        if (present.trimmed().compare(key, Qt::CaseInsensitive) == 0)
            return rest.take(present);
    }
    return QJsonValue::Undefined;
}

Result<qint64> Members::number(const QString& key, qint64 most, std::optional<qint64> otherwise)
{
    const QJsonValue value = take(key);
    const qint64 found = value.isUndefined() || value.isNull() ? otherwise.value_or(-1) : wholeNumberIn(value);
    if (found < 0 || found > most)
        return refuseMember(key, value, Text::tr("a whole number up to %1").arg(most));
    return found;
}

Result<int> Members::choice(const QString& key, const QStringList& names, const QString& prefix,
                            std::optional<int> otherwise)
{
    const QJsonValue value = take(key);
    if (otherwise && (value.isUndefined() || value.isNull()))
        return *otherwise;
    for (int index = 0; index < names.size(); ++index) {
        if (names[index].toLower() == bareWord(value, prefix))
            return index;
    }
    return refuseMember(key, value, Text::tr("one of %1").arg(names.join(", ")));
}

Result<Field> Members::field(const QString& key)
{
    const QJsonValue value = take(key);
    if (const auto found = fieldNamed(value.toString()))
        return *found;
    if (!value.toString().trimmed().isEmpty())
        return fail(ErrorCode::NotFound,
                    Text::tr("Meshdeck does not know the field %1.").arg(jsonLine(value).left(60)));
    return refuseMember(key, value, Text::tr("a field that Meshdeck knows"));
}

Result<Length> Members::length(const QString& key, Field field)
{
    const QJsonValue value = take(key);
    const QString word = bareWord(value, "fl-");
    if (value.isUndefined() || value.isNull())
        return Length::of(field);
    if (word == "var" || word == "variable" || word == "tkl" || word == "token-length")
        return Length{word.startsWith('v') ? Length::Form::Variable : Length::Form::OfToken};
    if (const qint64 bits = wholeNumberIn(value); bits >= 0 && bits <= 0xFFFF)
        return Length{Length::Form::Bits, static_cast<unsigned>(bits)};
    return refuseMember(key, value, Text::tr("a number of bits, var or tkl"));
}

Result<Rule> Members::withEntries(Rule rule, const QString& key, Result<Entry> (*read)(Members&))
{
    const QJsonValue list = take(key);
    if (!list.isArray() || std::cmp_greater(list.toArray().size(), Rule::maxEntries))
        return refuseMember(key, list, Text::tr("a list of up to %1 entries").arg(Rule::maxEntries));
    for (const auto& item : list.toArray()) {
        Members members{item.toObject()};
        auto entry = read(members);
        if (entry) {
            entry->extra = members.rest;
            rule.entries.push_back(std::move(*entry));
            continue;
        }
        const QString why = Text::tr("Entry %1: %2").arg(rule.entries.size() + 1).arg(entry.error().message);
        if (entry.error().code != ErrorCode::NotFound)
            return fail(why);
        rest[key] = list;
        return Rule{.id = rule.id, .nature = Nature::Unusable, .description = rule.description, .whyUnusable = why};
    }
    return rule;
}

QString objectLine(const std::vector<std::pair<QString, QJsonValue>>& members, const QJsonObject& extra)
{
    QStringList parts;
    for (const auto& [key, value] : members) {
        if (!value.isNull())
            parts << jsonLine(key) + ": " + jsonLine(value);
    }
    for (const QString& key : extra.keys())
        parts << jsonLine(key) + ": " + jsonLine(extra[key]);
    return '{' + parts.join(", ") + '}';
}

QString withList(const QString& object, const QString& key, const QStringList& items, int depth)
{
    const QString line = '\n' + QString(2 * qsizetype{depth}, ' ');
    return object.chopped(1) + (object == "{}" ? "" : ", ") + jsonLine(key) + ": [" + line + "  " +
           items.join(',' + line + "  ") + line + "]}";
}

} // namespace meshdeck::schc
