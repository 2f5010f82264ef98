#pragma once

#include "models/query/field_type.h"

namespace meshdeck::query {

/// An added field's name has this before it wherever the other fields can be named too.
constexpr QLatin1StringView addedPrefix("field.");

/// For `field.NAME`, and for a counter's `field.NAME.daily`.
[[nodiscard]] Result<FieldType> addedFieldType(const QString& name, const fleet::AddedFields& fields);
[[nodiscard]] Result<Test> addedFieldTest(const Operand& operand);

} // namespace meshdeck::query
