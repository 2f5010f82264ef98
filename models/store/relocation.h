#pragma once

#include "models/store/database.h"

namespace meshdeck::store {

/// Copies a SQLite store into a PostgreSQL one that no service has used, whole or not at all, and gives the number of
/// rows. Both must have the newest schema.
Result<std::int64_t> copyStore(Database& from, Database& to, const Bytes& publicKey);

/// Writes one moment of a store into a new SQLite file, while others go on changing it.
Result<> snapshotStore(Database& from, const QString& file);

/// Reads every page of a SQLite store.
Result<> checkIntegrity(Database& database);

} // namespace meshdeck::store
