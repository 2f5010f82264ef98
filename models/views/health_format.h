#pragma once

#include "models/api/firmware.pb.h"
#include "models/api/plans.pb.h"
#include "models/views/fact_model.h"
#include <array>

/// The health of a rollout in words, for the console, the command line and documents.
namespace meshdeck::views {

[[nodiscard]] QString verdictName(api::Health::Verdict verdict);
/// The same, or that it is suspicious.
[[nodiscard]] QString verdictName(const api::Health::Measure& measure);
/// With its unit.
[[nodiscard]] QString measureName(api::Health::Measure::Kind kind);
/// The verdict and its reason, in one sentence.
[[nodiscard]] QString healthText(const api::Health& health);

/// A measure's values: before the update, of the others, and of the updated devices.
[[nodiscard]] std::array<std::optional<double>, 3> valuesOf(const api::Health::Measure& measure);
[[nodiscard]] QStringList healthColumns();
/// Its name, its three values and its verdict.
[[nodiscard]] Fact healthRow(const api::Health::Measure& measure);

[[nodiscard]] QString healthText(const api::CompareVersions::Version& version);
[[nodiscard]] QStringList versionColumns();
[[nodiscard]] Fact versionRow(const api::CompareVersions::Version& version);

} // namespace meshdeck::views
