#pragma once

#include "models/settings/table.h"

namespace meshdeck::service {

struct AlarmConfig {
    QString webhook; ///< Empty for off.
};

[[nodiscard]] const settings::Table<AlarmConfig>& alarmSettings();

} // namespace meshdeck::service
