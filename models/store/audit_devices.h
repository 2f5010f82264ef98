#pragma once

#include "models/events/audit.h"
#include "models/store/database.h"

#include <map>

namespace meshdeck::store {

/// Adds them to the newest record of the audit trail.
Result<> saveAuditedDevices(Database& database, std::span<const events::AuditedDevice> devices);

/// The newest records before this one that have the device, by their number, with what each has changed about it.
Result<std::map<std::int64_t, std::vector<events::ValueChange>>> findActionsOn(Database& database, Eui64 eid,
                                                                               std::int64_t before, std::size_t limit);

} // namespace meshdeck::store
