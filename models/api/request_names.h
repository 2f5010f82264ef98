#pragma once

#include <string_view>

namespace meshdeck::api {

/// Whether the name of a request, such as `meshdeck.api.GetStatus`, promises that it is safe to repeat.
[[nodiscard]] constexpr bool onlyReads(std::string_view method)
{
    const std::string_view name = method.substr(method.rfind('.') + 1);
    return name.starts_with("Get") || name.starts_with("List");
}

} // namespace meshdeck::api
