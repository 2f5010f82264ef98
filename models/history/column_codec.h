#pragma once

#include "models/history/bit_stream.h"

namespace meshdeck::history {

/// Numbers in two's complement. Their arithmetic wraps, so that any number comes back as it was.
using Column = std::vector<std::uint64_t>;

/// For a number of which nothing is known.
void writeNumber(GolombWriter& out, std::uint64_t number);
std::uint64_t readNumber(GolombReader& in);

/// Writes the numbers, or their differences, as distances from a typical one. Where that is shorter, it first takes
/// `gaps` off them, which are the seconds since the point before: an uptime rises by just so much.
/// `gaps` is empty or as long as the column.
void writeColumn(GolombWriter& out, const Column& column, const Column& gaps);
/// The column must have its length already.
void readColumn(GolombReader& in, Column& column, const Column& gaps);

} // namespace meshdeck::history
