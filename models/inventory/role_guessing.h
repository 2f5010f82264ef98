#pragma once

#include "models/inventory/layout.h"

namespace meshdeck::inventory {

/// Finds the EIDs and the position among the properties, if no title has named them. It takes a column only if no
/// other fits as well.
void guessRoles(Layout& layout);
[[nodiscard]] bool looksLikePosition(const Layout& layout, std::size_t column);

} // namespace meshdeck::inventory
