#pragma once

#include "models/api/devices.pb.h"
#include "models/fleet/config_groups.h"
#include "models/fleet/filter_names.h"

namespace meshdeck::query {

/// Writes each field that has a key, and the properties.
void fill(api::Device& out, const fleet::Device& device, const fleet::FilterNames& names);

} // namespace meshdeck::query
