#pragma once

#include "models/history/column_codec.h"
#include "models/history/point.h"

namespace meshdeck::history {

/// Packs a series without loss. It writes the times once, and then for each metric its number, its kind, the times at
/// which it has points, and five columns. It only has state to spare allocations.
class SeriesCodec {
public:
    /// Appends to `out`. The series must be as `combine` leaves it, and not empty. Times near `origin` are shortest.
    void encode(const Series& series, std::int64_t origin, Bytes& out);
    /// Appends to `out`. False if the bytes are damaged.
    [[nodiscard]] bool decode(ByteView bytes, std::int64_t origin, Series& out);

private:
    /// A sum is the weight times a quotient, and a remainder. The least and the most are distances from those that the
    /// sum gives. All but one or two are then zero for a single report.
    enum Part : std::uint8_t { Weight, Quotient, Remainder, Least, Most, PartCount };

    void encodeMetric(GolombWriter& out, std::span<const Point> points, std::int64_t origin);
    void decodeMetric(GolombReader& in, std::uint32_t metric, std::int64_t origin, Series& out);
    void findGaps(std::span<const Point> points);

    Column m_times;
    Column m_gaps;
    Column m_weightsBefore; ///< Of the metric before, which mostly has the same.
    std::array<Column, PartCount> m_parts;
};

} // namespace meshdeck::history
