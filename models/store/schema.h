#pragma once

#include "models/store/database.h"

namespace meshdeck::store {

/// Step N takes a database from schema version N to N + 1. A released step never changes.
[[nodiscard]] std::span<const std::string_view> migrations();

/// Opens the database for writing, and makes it or brings it up to date. One that is not Meshdeck's, or is from a
/// newer version, is refused untouched. A step that fails leaves the version before it.
[[nodiscard]] Result<Database> openStore(const QString& path, std::span<const std::string_view> steps = migrations());

} // namespace meshdeck::store
