#pragma once

#include "models/api/roll_calls.pb.h"
#include "models/views/fact_model.h"

namespace meshdeck::views {

[[nodiscard]] QString answerName(api::RollCall::Answer answer);
/// How far it has come, and its counts.
[[nodiscard]] QString summaryOf(const api::RollCall& call);
/// What its answers cannot tell.
[[nodiscard]] QString limitsOf(const api::RollCall& call);
[[nodiscard]] QStringList rollCallColumns();
[[nodiscard]] Fact rollCallRow(const api::GetRollCall::Entry& device);

} // namespace meshdeck::views
