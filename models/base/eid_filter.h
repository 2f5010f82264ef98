#pragma once

#include <QString>
#include <cstdint>
#include <span>

namespace meshdeck {

/// So many EIDs fit in a filter's 4,096 characters, with room for other terms.
constexpr int mostEidsInFilter = 200;

/// The filter that names these devices, such as `eid:A,B`. It is empty if they are none, or too many.
[[nodiscard]] QString eidFilter(std::span<const std::uint64_t> eids);

} // namespace meshdeck
