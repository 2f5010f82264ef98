#pragma once

#include "app/service/files/data_directory.h"
#include "models/protocol/csmp/keys.h"
#include "models/store/cluster_tables.h"

namespace meshdeck::service {

/// Where the directory's data is: the URL that it remembers, or else its own file.
Result<QString> databaseOf(const DataDirectory& directory);

/// Brings a PostgreSQL database up to date, checks that the directory's key is its fleet's, and makes the directory
/// remember it. The first service on a database decides the key.
Result<csmp::PrivateKey> enterSharedDatabase(const DataDirectory& directory, const QString& url);

/// Copies the directory's own database there, and makes it remember the URL. Gives the number of rows.
Result<std::int64_t> moveToSharedDatabase(const DataDirectory& directory, const QString& url);

/// How far the shared database had come when a service last ran here. It is kept outside the database, so that a start
/// notices when that has gone back.
[[nodiscard]] store::CommitPosition loadPosition(const DataDirectory& directory);
[[nodiscard]] Result<> savePosition(const DataDirectory& directory, store::CommitPosition position);

} // namespace meshdeck::service
