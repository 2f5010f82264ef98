#pragma once

#include "models/monitoring/history.h"
#include "models/store/database.h"

namespace meshdeck::store {

Result<> saveSamples(Database& database, const std::vector<monitoring::Sample>& samples);
Result<monitoring::Curve> loadCurve(Database& database, Eui64 eid, api::GetHistory::Metric metric,
                                    api::GetHistory::Span span, Instant now);
/// No curve shows it any more. That of 50 devices is deleted at once, and of 50 more with each pruning.
Result<> forgetHistory(Database& database, std::span<const Eui64> eids, Instant now);
/// Deletes up to `slice` rows of each tier that are beyond its span.
Result<> pruneHistory(Database& database, Instant now, std::int64_t slice);

} // namespace meshdeck::store
