#pragma once

#include "models/history/run.h"
#include "models/store/database.h"

namespace meshdeck::store {

/// Merges, seals and expires runs, until about so many bytes have been read. All its state is in the database, so it
/// goes on after a kill. Gives whether there is more to do.
Result<bool> compactHistory(Database& database, const history::Retention& retention, Instant now, std::size_t bytes);

} // namespace meshdeck::store
