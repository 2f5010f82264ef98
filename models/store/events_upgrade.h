#pragma once

#include "models/store/database.h"

namespace meshdeck::store {

/// For schema 22: copies the time and the device of each event from its record into columns, and makes an incident of
/// each outage that has ended. Of its devices only the cause is known.
Result<> indexEarlierEvents(Database& database);

} // namespace meshdeck::store
