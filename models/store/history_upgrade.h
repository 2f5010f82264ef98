#pragma once

#include "models/store/database.h"

namespace meshdeck::store {

/// Converts the table `history` of schema 16 to fresh runs, and logs how far it is. It commits bucket by bucket, and
/// goes on after the last that it has committed.
Result<> convertHistory(Database& database);

} // namespace meshdeck::store
