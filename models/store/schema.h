#pragma once

#include "models/store/database.h"

namespace meshdeck::store {

struct Migration {
    std::string sql;
    std::string onlyPostgres;
    Result<> (*then)(Database&) = nullptr;
    /// For long work before the step. It commits by itself, and must be able to go on after a kill.
    Result<> (*before)(Database&) = nullptr;
};

/// The files in the folder `migrations`, by their numbers. Number N takes a database to schema version N, and a file of
/// the same name that ends in `.postgresql.sql` adds what only that database needs. A released file never changes.
[[nodiscard]] std::span<const Migration> migrations();

/// Whether it is missing or has no tables, so that `openStore` would make it anew. It changes nothing.
[[nodiscard]] Result<bool> isEmptyStore(const QString& place);

/// Opens the database for writing, and makes it or brings it up to date. One that is not Meshdeck's, or is from a
/// newer version, is refused untouched. A step that fails leaves the version before it.
[[nodiscard]] Result<Database> openStore(const QString& place, std::span<const Migration> steps = migrations());

} // namespace meshdeck::store
