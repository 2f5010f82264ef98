#pragma once

#include "models/inventory/sheet.h"

namespace meshdeck::inventory {

/// A row for each feature, with its properties and the position of its point. The rows count as the features do.
[[nodiscard]] Result<Sheet> tableOfGeoJson(const QByteArray& content);

} // namespace meshdeck::inventory
