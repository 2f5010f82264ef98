#pragma once

#include "models/api/devices.pb.h"
#include "models/base/time.h"
#include "models/views/fact_model.h"

namespace meshdeck::views {

/// Sections of label and value: identity, connection, radio link, firmware slots and interfaces.
/// What the device has not said is left out.
[[nodiscard]] std::vector<Fact> summaryOf(const api::GetDevice::Reply& detail, Instant now);

/// When, why, with which firmware and from where.
[[nodiscard]] std::vector<Fact> registrationsOf(const api::GetDevice::Reply& detail, Instant now);

/// Each TLV by name, with its fields under it.
[[nodiscard]] std::vector<Fact> tlvsOf(const api::GetDevice::Reply& detail, Instant now);

} // namespace meshdeck::views
