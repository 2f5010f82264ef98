#include "models/query/added_field_type.h"

#include <bit>
#include <cmath>

namespace meshdeck::query {
namespace {

struct AddedFieldReader {
    std::uint32_t id = 0;
    bool isDaily = false;

    static Result<AddedFieldReader> of(const QString& name, const fleet::AddedFields& fields)
    {
        const auto field = fields.require(name.section('.', 1, 1));
        if (!field)
            return fail(field);
        const QString part = name.section('.', 2);
        if (!part.isEmpty() && (part != "daily" || !field->isCounter))
            return fail(Text::tr("There is no “%1”. Only a counter has a part, which is .daily.").arg(name));
        return AddedFieldReader{field->id, !part.isEmpty()};
    }

    std::optional<double> operator()(const fleet::Device& device) const
    {
        const fleet::FieldValue* known = device.fields.find(id);
        if (!known)
            return std::nullopt;
        return isDaily ? known->increase.inDayBefore(known->when(), fleet::dayNumberOf(known->when())) : known->value;
    }
};

/// Whole numbers in the order of the real ones.
std::int64_t sortKeyOf(double number)
{
    const auto bits = std::bit_cast<std::int64_t>(std::abs(number));
    return number < 0 ? -bits : bits;
}

} // namespace

Result<FieldType> addedFieldType(const QString& name, const fleet::AddedFields& fields)
{
    return AddedFieldReader::of(name, fields).map([](AddedFieldReader read) {
        const auto value = [read](const fleet::Device& device, const fleet::ConfigGroups&) {
            const std::optional<double> number = read(device);
            return number ? Value(*number) : Value();
        };
        const auto key = [read](const fleet::Device& device) {
            const std::optional<double> number = read(device);
            return number ? std::optional(sortKeyOf(*number)) : std::nullopt;
        };
        return FieldType{.value = value, .order = {key}};
    });
}

Result<Test> addedFieldTest(const Operand& operand)
{
    const bool isAny = operand.value == "*" && !operand.isOrdering();
    bool isNumber = false;
    const double wanted = operand.value.toDouble(&isNumber);
    if (!isAny && (!isNumber || !std::isfinite(wanted)))
        return fail(Text::tr("“%1” needs a number such as 3.5, or * for any value.").arg(operand.term.field));
    const auto read =
        operand.names ? AddedFieldReader::of(operand.term.field, operand.names->fields) : AddedFieldReader();
    if (!read)
        return fail(read);
    return [read = *read, comparison = operand.term.comparison, wanted, isAny](const fleet::Device& device) {
        const std::optional<double> number = read(device);
        return number && (isAny || holds(comparison, sortKeyOf(*number) <=> sortKeyOf(wanted)));
    };
}

} // namespace meshdeck::query
