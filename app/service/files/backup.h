#pragma once

#include "app/service/files/data_directory.h"
#include "models/api/firmware.pb.h"

#include <QStringList>

namespace meshdeck::service {

/// Makes a new folder with the directory's keys and one moment of its database, always as SQLite. A service may run
/// meanwhile. The folder appears whole or not at all. Gives the number of devices.
Result<std::size_t> backUp(const DataDirectory& directory, const QString& folder);

/// What a restore has brought back that may have been ended since the backup.
struct Restored {
    std::size_t devices = 0;
    std::vector<api::Rollout> pausedRollouts; ///< They were running.
    QStringList tokens;                       ///< All are valid again.
};

/// Checks a backup and puts it into a locked directory. With `replaces`, what that holds is moved into a folder inside
/// it.
Result<Restored> restore(const DataDirectory& directory, const QString& folder, bool replaces);

} // namespace meshdeck::service
