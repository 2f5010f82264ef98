#pragma once

#include "models/api/fields.pb.h"
#include "models/fleet/device_table.h"
#include "models/fleet/filter_names.h"

namespace meshdeck::query {

/// In one pass through the fleet. Retired devices and those that are Down count too, unless the filter leaves them out.
[[nodiscard]] Result<api::SummarizeField::Reply> summarizeField(const api::SummarizeField& request,
                                                                const fleet::DeviceTable& devices,
                                                                const fleet::FilterNames& names, Instant now);

} // namespace meshdeck::query
