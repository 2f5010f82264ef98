#pragma once

#include "models/settings/table.h"

namespace meshdeck::service {

struct ClusterConfig {
    bool spreads = false;
};

[[nodiscard]] const settings::Table<ClusterConfig>& clusterSettings();

} // namespace meshdeck::service
