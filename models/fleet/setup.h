#pragma once

#include "models/fleet/device.h"
#include "models/fleet/policy.h"

namespace meshdeck::fleet {

/// Adds the GroupAssign and ReportSubscribe TLVs that the device lacks, and none that it has right (§4.3.3).
void writeMissingSetup(csmp::TlvWriter& payload, const Groups& heldGroups, const Groups& groups,
                       std::uint64_t heldSubscription, const Subscription& wanted);

/// Records that the device now holds these settings.
void noteSetup(Device& device, const Groups& groups, const Subscription& subscription);

} // namespace meshdeck::fleet
