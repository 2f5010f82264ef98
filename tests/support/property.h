#pragma once

#include <rapidcheck.h>

namespace meshdeck::test {

/// Checks a property on 300 inputs, which are the same in every run.
template <typename Property>
[[nodiscard]] bool holds(Property property)
{
    rc::detail::TestParams parameters;
    parameters.seed = 61628;
    parameters.maxSuccess = 300;
    const auto result = rc::detail::checkTestable(property, rc::detail::TestMetadata(), parameters);
    if (result.template is<rc::detail::SuccessResult>())
        return true;
    rc::detail::printResultMessage(result, std::cerr);
    return false;
}

} // namespace meshdeck::test
