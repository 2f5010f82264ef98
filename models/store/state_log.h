#pragma once

#include "models/monitoring/availability.h"
#include "models/store/database.h"

namespace meshdeck::store {

/// The changes must be in the order of their EIDs.
Result<> saveStateChanges(Database& database, Instant time, std::span<const fleet::StateChange> changes);
/// Adds the time, or makes the one with its start longer. It should be a day at most, since it expires as a whole.
Result<> saveWatched(Database& database, const Span& span);
/// `watching` is the present watched time, of which only a part may be stored.
Result<monitoring::AvailabilityCounter> countAvailability(Database& database, const Span& period,
                                                          std::optional<Span> watching = {});
/// Gives the counter the changes that have been logged since it was made, or last given any.
Result<> catchUp(Database& database, monitoring::AvailabilityCounter& counter);
/// What is older then counts as not watched.
Result<> pruneStateLog(Database& database, Instant oldest);

} // namespace meshdeck::store
