#pragma once

#include "models/store/database.h"

namespace meshdeck::store {

/// Copies a SQLite store into a PostgreSQL one that no service has used, whole or not at all, and gives the number of
/// rows. Both must have the newest schema.
Result<std::int64_t> copyStore(Database& from, Database& to, const Bytes& publicKey);

/// Writes one moment of a store into a new SQLite file, while others go on changing it.
Result<> snapshotStore(Database& from, const QString& file);

/// Moves what SQLite's write-ahead log holds into the database file, so that a copy of that file alone is whole.
Result<> checkpoint(Database& database);

/// Reads every page of a SQLite store.
Result<> checkIntegrity(Database& database);

} // namespace meshdeck::store
