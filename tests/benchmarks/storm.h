#pragma once

#include "models/base/result.h"

namespace meshdeck::bench {

/// Registers devices with the service at `address` as fast as it answers, over loopback, and gives the number of
/// 2.03 answers a second. Each has its own address and the full registration of the simulator's Cisco profile, and
/// they come in an order unrelated to their EIDs.
[[nodiscard]] Result<double> registrationStorm(const QString& address, std::uint32_t devices);

} // namespace meshdeck::bench
