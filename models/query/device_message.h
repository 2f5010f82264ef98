#pragma once

#include "models/api/devices.pb.h"
#include "models/fleet/config_groups.h"

namespace meshdeck::query {

/// Writes each field that has a key, and the properties.
void fill(api::Device& out, const fleet::Device& device, const fleet::ConfigGroups& groups);

} // namespace meshdeck::query
