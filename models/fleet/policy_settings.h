#pragma once

#include "models/fleet/policy.h"
#include "models/settings/settings.h"

namespace meshdeck::fleet {

[[nodiscard]] const settings::Table<Policy>& policySettings();
/// A configuration group can set these too.
[[nodiscard]] const settings::Table<ReportSubscription>& reportSettings();

/// From both tables.
[[nodiscard]] Policy policyOf(const settings::Settings& all);

/// An address, perhaps with `%interface`.
[[nodiscard]] Result<MulticastRoute> parseMulticastRoute(const QString& text);

} // namespace meshdeck::fleet
