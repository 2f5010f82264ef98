#pragma once

#include "models/query/term_tests.h"

/// The terms of a filter that ask where a device is. One without a position matches none but `position:no`.
namespace meshdeck::query {

[[nodiscard]] Result<Test> areaTest(const Operand& operand);
[[nodiscard]] Result<Test> nearTest(const Operand& operand);
[[nodiscard]] Result<Test> withinTest(const Operand& operand);
[[nodiscard]] Result<Test> positionTest(const Operand& operand);

} // namespace meshdeck::query
