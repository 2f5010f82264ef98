#pragma once

#include "models/events/audit.h"
#include "models/fleet/config_groups.h"
#include "models/fleet/device.h"

namespace meshdeck::editing {

/// How what the inventory says of a device has changed. The names are those of filters.
[[nodiscard]] events::AuditedDevice differences(const fleet::Device& before, const fleet::Device& after,
                                                const fleet::ConfigGroups& groups);

} // namespace meshdeck::editing
