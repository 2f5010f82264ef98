#pragma once

#include "models/settings/table.h"

namespace meshdeck::service {

struct AlarmConfig {
    QString webhook;       ///< Empty for off.
    int databaseLimit = 0; ///< In GB; 0 for none.
};

[[nodiscard]] const settings::Table<AlarmConfig>& alarmSettings();

} // namespace meshdeck::service
