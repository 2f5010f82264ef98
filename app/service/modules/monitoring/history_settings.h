#pragma once

#include "models/history/run.h"
#include "models/settings/table.h"

namespace meshdeck::service {

[[nodiscard]] const settings::Table<history::Retention>& historySettings();

} // namespace meshdeck::service
