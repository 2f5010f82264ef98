#include "models/query/filter.h"

#include "models/query/fields.h"

namespace meshdeck::query {
namespace {

Result<Test> compile(const Operand& operand)
{
    const QString& name = operand.term.field;
    if (name.isEmpty())
        return wordTest(operand);
    const DeviceField* field = findField(name.startsWith("prop.") ? "prop.NAME" : name);
    if (!field || !field->type.test)
        return fail(Text::tr("There is no field “%1”. The fields are %2.").arg(name, filterFieldNames().join(", ")));
    if (operand.isOrdering() && !field->type.isOrdered)
        return fail(Text::tr("“%1” cannot be compared with < or >. Write %1:value.").arg(name));
    return field->type.test(operand);
}

} // namespace

Result<Filter> Filter::parse(const QString& text, Instant now, const fleet::ConfigGroups& groups)
{
    const auto terms = splitFilter(text);
    if (!terms)
        return fail(terms);
    Filter filter;
    for (const Term& term : *terms) {
        Clause& clause = filter.m_clauses.emplace_back(Clause{term.negated});
        for (const QString& value : term.values) {
            auto test = compile({term, value, now, &groups});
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

} // namespace meshdeck::query
