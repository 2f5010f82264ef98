#pragma once

#include "models/api/inventory.pb.h"
#include "models/fleet/device_table.h"
#include "models/fleet/filter_names.h"

/// Changes to the inventory in bulk, and its export.
namespace meshdeck::editing {

/// By EID. A named device that is not in the inventory is an error.
Result<std::vector<const fleet::Device*>> select(const fleet::DeviceTable& devices, const fleet::FilterNames& names,
                                                 const api::Selection& selection, Instant now);

} // namespace meshdeck::editing
