#pragma once

#include "models/api/inventory.pb.h"
#include "models/events/audit.h"
#include "models/fleet/config_groups.h"
#include "models/fleet/fleet.h"

namespace meshdeck::editing {

/// Each device that an edit has been applied to, with what has changed. A new one has no changes.
using Audited = std::vector<events::AuditedDevice>;

/// Applies all of the entries, which have passed `checkEntry`, or none. Groups that they name are made.
Result<api::ImportDevices::Reply> importEntries(fleet::Fleet& fleet, fleet::ConfigGroups& groups,
                                                const std::vector<api::ImportDevices>& parts,
                                                Audited* audited = nullptr);

/// Changes all of the devices or none, and says how many were not so already.
Result<std::uint32_t> editDevices(fleet::Fleet& fleet, const fleet::ConfigGroups& groups,
                                  const std::vector<Eui64>& eids, const api::EditDevices& request,
                                  Audited* audited = nullptr);

} // namespace meshdeck::editing
