#pragma once

#include "models/api/incidents.pb.h"
#include "models/api/plans.pb.h"
#include "models/base/calendar.h"

/// The stretches of time that the calendar of rollouts shows. Each function gives only what lies within `view`.
namespace meshdeck::views {

/// In which it has sent its image, or is expected to.
[[nodiscard]] std::vector<Span> transferSpans(const api::Rollout& rollout, Span view, Instant now);
[[nodiscard]] std::vector<Span> windowSpans(const api::Rollout& rollout, Span view);
[[nodiscard]] std::vector<Span> silenceSpans(const api::Silence& silence, Span view);
/// In which both are still to send.
[[nodiscard]] std::vector<Span> clashSpans(const api::Rollout& one, const api::Rollout& other, Span view, Instant now);

struct WaveSpan {
    std::uint32_t wave = 0;
    Span time; ///< Until the next one begins, and so with its soak.
};
/// Those that have begun, and then those that are expected.
[[nodiscard]] std::vector<WaveSpan> waveSpans(const api::Rollout& rollout, Instant now);

} // namespace meshdeck::views
