#pragma once

#include "app/service/files/data_directory.h"

namespace meshdeck::service {

/// Makes a new folder with the directory's keys and one moment of its database, always as SQLite. A service may run
/// meanwhile. The folder appears whole or not at all. Gives the number of devices.
Result<std::size_t> backUp(const DataDirectory& directory, const QString& folder);

/// Checks a backup and puts it into a locked directory. With `replaces`, what that holds is moved into a folder inside
/// it.
Result<std::size_t> restore(const DataDirectory& directory, const QString& folder, bool replaces);

} // namespace meshdeck::service
