#include "models/query/filter.h"

#include "models/query/fields.h"

#include <QRegularExpression>

namespace meshdeck::query {
namespace {

/// Null if there is none.
const DeviceField* fieldOf(const Term& term)
{
    return findField(term.field.contains('.') ? term.field.section('.', 0, 0) + ".NAME" : term.field);
}

Result<Test> testOf(const Operand& operand)
{
    const QString& name = operand.term.field;
    if (name.isEmpty())
        return wordTest(operand);
    const DeviceField* field = fieldOf(operand.term);
    if (!field || !field->type.test)
        return fail(Text::tr("There is no field “%1”. The fields are %2.").arg(name, filterFieldNames().join(", ")));
    if (operand.isOrdering() && !field->type.isOrdered)
        return fail(Text::tr("“%1” cannot be compared with < or >. Write %1:value.").arg(name));
    return field->type.test(operand);
}

/// Empty if the term selects the same groups as before.
QString renamedTerm(const Term& term, const fleet::ConfigGroups& before, const fleet::ConfigGroups& after)
{
    QStringList kept;
    std::set<std::uint32_t> wanted;
    std::set<std::uint32_t> covered;
    for (const QString& value : term.values) {
        const std::set<std::uint32_t> was = groupsNamedBy({term, value}, before);
        const std::set<std::uint32_t> is = groupsNamedBy({term, value}, after);
        wanted.insert(was.begin(), was.end());
        covered.insert(is.begin(), is.end());
        if (was.empty() || !is.empty())
            kept << value;
    }
    for (const auto& [id, group] : after.all()) {
        // A number stands in for a name that would be taken as a pattern.
        if (wanted.contains(id) && !covered.contains(id))
            kept << (group.name.contains('*') ? QString::number(id) : group.name);
    }
    if (kept == term.values || kept.isEmpty())
        return {};
    for (QString& value : kept) {
        if (value.contains(QRegularExpression(R"([\s,"])", QRegularExpression::UseUnicodePropertiesOption)))
            value = '"' + value.replace('"', "\"\"") + '"';
    }
    return QString(term.negated ? "-group" : "group") + (term.comparison == Comparison::Equal ? '=' : ':') +
           kept.join(',');
}

} // namespace

Result<Filter> Filter::parse(const QString& text, Instant now, const fleet::FilterNames& names)
{
    return compile(text, now, &names);
}

Result<> Filter::checkSyntax(const QString& text)
{
    return compile(text, {}, nullptr).map([](const Filter&) {});
}

Result<Filter> Filter::compile(const QString& text, Instant now, const fleet::FilterNames* names)
{
    const auto terms = splitFilter(text);
    if (!terms)
        return fail(terms);
    Filter filter;
    for (const Term& term : *terms) {
        const DeviceField* field = fieldOf(term); // A bare word has none.
        filter.m_readsDescription |= !field || field->type.readsDescription;
        Clause& clause = filter.m_clauses.emplace_back(Clause{term.negated});
        for (const QString& value : term.values) {
            auto test = testOf({term, value, now, names});
            if (!test)
                return fail(test);
            clause.alternatives.push_back(std::move(*test));
        }
    }
    return filter;
}

bool Filter::matches(const fleet::Device& device) const
{
    return std::ranges::all_of(m_clauses, [&](const Clause& clause) {
        return std::ranges::any_of(clause.alternatives, [&](const Test& test) { return test(device); }) !=
               clause.negated;
    });
}

QString withGroupsRenamed(const QString& text, const fleet::ConfigGroups& before, const fleet::ConfigGroups& after)
{
    QStringList parts;
    bool hasChanged = false;
    for (const Term& term : splitFilter(text).value_or(std::vector<Term>())) {
        const QString renamed = term.field == "group" ? renamedTerm(term, before, after) : QString();
        hasChanged |= !renamed.isEmpty();
        parts << (renamed.isEmpty() ? term.text : renamed);
    }
    return hasChanged ? parts.join(' ') : text;
}

} // namespace meshdeck::query
