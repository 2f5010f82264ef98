#pragma once

#include "models/api/observations.pb.h"
#include "models/base/time.h"
#include "models/views/fact_model.h"

namespace meshdeck::views {

QStringList observationHeader();
/// Its name, role, mode, protection, age and last value.
Fact rowOf(const api::Observation& observation, Instant now);
/// One sentence on how it is doing.
QString summaryOf(const api::Observation& observation);
/// In sections.
std::vector<Fact> factsOf(const api::Observation& observation);

QStringList noticeHeader();
Fact rowOf(const api::Notice& notice);

/// The code, the value, and what else a response has told, on a line each.
[[nodiscard]] QString answerText(const api::AskResource::Reply& reply);

} // namespace meshdeck::views
