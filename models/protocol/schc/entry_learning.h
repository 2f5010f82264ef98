#pragma once

#include "models/protocol/schc/rule.h"

#include <map>

namespace meshdeck::schc {

/// How often a field had each value.
using ValueCounts = std::map<Bytes, std::size_t>;

/// The cheapest entry that takes all these values, and is likely to take the next.
Entry learnEntry(Field field, unsigned position, const ValueCounts& tally);

} // namespace meshdeck::schc
