#pragma once

#include "models/api/profiles.pb.h"
#include "models/fleet/device_profile.h"

namespace meshdeck::firmware {

[[nodiscard]] api::DeviceProfile toMessage(const fleet::DeviceProfile& profile, const fleet::ProfileTable& table);
[[nodiscard]] fleet::DeviceProfile fromMessage(const api::DeviceProfile& message);

} // namespace meshdeck::firmware
