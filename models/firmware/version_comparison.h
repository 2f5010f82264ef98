#pragma once

#include "models/api/plans.pb.h"
#include "models/fleet/device_table.h"

namespace meshdeck::firmware {

/// Judges each version by the troubles that its devices have had in their last day. "Comparing versions" in
/// docs/firmware.md has the method.
[[nodiscard]] api::CompareVersions::Reply compareVersions(const fleet::DeviceTable& devices, const QString& hardware);

} // namespace meshdeck::firmware
