#pragma once

#include "app/service/files/data_directory.h"

namespace meshdeck::service {

/// Fails if the directory has had a database at `place`, and that is now missing or empty. A service would make a new
/// one, and look healthy without its fleet. A directory that holds only a key has had none.
Result<> checkDatabaseIsNotLost(const DataDirectory& directory, const QString& place);

/// Call it when a service has opened the database.
Result<> noteDatabaseExists(const DataDirectory& directory);

} // namespace meshdeck::service
