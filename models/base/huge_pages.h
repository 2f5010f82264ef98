#pragma once

#include <memory_resource>

namespace meshdeck {

/// Memory for arrays of many megabytes, for which it asks Linux to use pages of 2 MiB. Filling such an array then takes
/// far fewer page faults, and reading it at random fewer walks through the page tables. Small arrays get usual pages.
[[nodiscard]] std::pmr::memory_resource* hugePageMemory();

} // namespace meshdeck
