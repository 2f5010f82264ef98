#pragma once

#include "models/api/fields.pb.h"
#include "models/fleet/added_fields.h"
#include "models/fleet/config_groups.h"
#include "models/fleet/policy.h"

/// Added fields and vendors' schemas, between the form in which they are sent and stored, and that in which they work.
namespace meshdeck::fields {

/// Fields that many operators want.
[[nodiscard]] std::vector<api::Field> suggestedFields();

/// Checks what the operator has asked for, and finds its path. It leaves the ID to the caller.
[[nodiscard]] Result<api::Field> completeField(api::Field field);

[[nodiscard]] fleet::AddedField toAddedField(const api::Field& record);

/// Fills in `not_reported_by`.
void noteUnreported(api::Field& field, const fleet::ConfigGroups& groups, const fleet::ReportSubscription& usual);

} // namespace meshdeck::fields
