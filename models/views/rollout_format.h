#pragma once

#include "models/api/firmware.pb.h"
#include "models/api/plans.pb.h"
#include "models/base/time.h"
#include "models/views/fact_model.h"

/// Images and rollouts in words, for the console and the command line alike.
namespace meshdeck::views {

QString shortHash(const api::Image& image);
/// Labels and values of the header.
std::vector<Fact> factsOf(const api::Image& image);

QString stageName(api::RolloutDevice::Stage stage);
std::uint32_t countOf(const api::Rollout::Counts& counts, api::RolloutDevice::Stage stage);
QString waveName(std::uint32_t wave);
/// A time in the plan's zone.
QString timeIn(const api::RolloutPlan& plan, std::int64_t millis);

/// One or two words.
QString stateName(const api::Rollout& rollout);
/// A sentence on what it does or waits for.
QString statusOf(const api::Rollout& rollout, Instant now);
/// How many devices were told to load and may still do so.
QString armedText(const api::Rollout& rollout);
/// Why a pause or an abort may not have its whole effect.
QStringList warningsIn(const api::ControlRollout::Reply& reply);

/// From 0 to 1. The transfer is the first four fifths.
double progressOf(const api::Rollout& rollout);

/// Labels and values of a complete plan.
std::vector<Fact> factsOf(const api::RolloutPlan& plan);
/// Label, count and explanation for each kind of target.
std::vector<Fact> factsOf(const api::PreviewRollout::Targets& targets, const api::Image& image);
/// Labels and values of what a plan is expected to take.
std::vector<Fact> forecastFacts(const api::PreviewRollout::Reply& preview, Instant now);
/// The part of that which does not depend on the waves and the activation.
std::vector<Fact> transferFacts(const api::PreviewRollout::Reply& preview);

/// The report's first line, and a device's.
QString reportHeader();
QString reportLine(const api::RolloutDevice& device);

[[nodiscard]] QStringList savedPlanColumns();
[[nodiscard]] Fact savedPlanRow(const api::SavedPlan& saved);

} // namespace meshdeck::views
