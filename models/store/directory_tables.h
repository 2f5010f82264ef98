#pragma once

#include "models/directory/directory.h"
#include "models/store/database.h"

namespace meshdeck::store {

Result<directory::StoredDirectory> loadDirectory(Database& database);
Result<> saveDirectory(Database& database, const directory::Directory::Changes& changes);

} // namespace meshdeck::store
