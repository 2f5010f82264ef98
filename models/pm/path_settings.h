#pragma once

#include "models/api/service.pb.h"
#include "models/protocol/pm/config.h"
#include "models/settings/table.h"

namespace meshdeck::pm {

[[nodiscard]] const settings::Table<Config>& pathSettings();

/// For a client that analyses captures itself, by the service's settings.
[[nodiscard]] Result<Config> configIn(const api::GetSettings::Reply& reply);

} // namespace meshdeck::pm
