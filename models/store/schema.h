#pragma once

#include "models/store/database.h"

namespace meshdeck::store {

struct Migration {
    std::string_view sql;
    std::string_view onlyPostgres;
    Result<> (*then)(Database&) = nullptr;
};

/// Step N takes a database from schema version N to N + 1. A released step never changes.
[[nodiscard]] std::span<const Migration> migrations();

/// Opens the database for writing, and makes it or brings it up to date. One that is not Meshdeck's, or is from a
/// newer version, is refused untouched. A step that fails leaves the version before it.
[[nodiscard]] Result<Database> openStore(const QString& place, std::span<const Migration> steps = migrations());

} // namespace meshdeck::store
