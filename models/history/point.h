#pragma once

#include "models/base/time.h"

#include <vector>

/// The form in which values over time are stored. See "History" in docs/architecture.md.
namespace meshdeck::history {

/// How the values of a metric add up. The numbers are stored.
enum class Aggregation : std::uint8_t {
    Level = 0,  ///< The mean of the reports. The weight is their number.
    Rate = 1,   ///< An amount for each second. The weight is the seconds.
    Latest = 2, ///< The last report. The weight is 1.
};

/// One metric's value in one report, or in all reports of a stretch of time.
struct Point {
    /// The least and the most of a rate are in hundredths.
    static constexpr std::int64_t rateScale = 100;
    /// A sum stops here, so that it can be scaled. One of many reports is halved with its weight instead.
    static constexpr std::int64_t largestSum = std::int64_t{1} << 52;

    std::uint32_t metric = 0;
    Aggregation kind = Aggregation::Level;
    std::int64_t time = 0; ///< In seconds since 1970. A stretch has the time of its start.
    std::int64_t sum = 0;
    std::int64_t weight = 1;
    std::int64_t least = 0;
    std::int64_t most = 0;

    /// With the least and the most that the value itself gives. The weight must be above 0.
    [[nodiscard]] static Point of(std::uint32_t metric, Aggregation kind, std::int64_t time, std::int64_t sum,
                                  std::int64_t weight);

    /// Takes in a later point of the same metric.
    void add(const Point& later);

    [[nodiscard]] double mean() const { return static_cast<double>(sum) / static_cast<double>(weight); }
    [[nodiscard]] double minimum() const
    {
        return static_cast<double>(least) / (kind == Aggregation::Rate ? rateScale : 1);
    }
    [[nodiscard]] double maximum() const
    {
        return static_cast<double>(most) / (kind == Aggregation::Rate ? rateScale : 1);
    }

    bool operator==(const Point&) const = default;
};

/// The points of one device, or of one roll-up.
using Series = std::vector<Point>;

/// Sorts by metric and time, and leaves one point for each metric in each step. Steps are counted from 1970.
void combine(Series& series, Seconds step);

/// Rounds towards minus infinity. The divisor must be above 0.
[[nodiscard]] constexpr std::int64_t floorDivide(std::int64_t number, std::int64_t divisor)
{
    return number / divisor - (number % divisor < 0 ? 1 : 0);
}

[[nodiscard]] constexpr std::int64_t startOfStep(std::int64_t time, Seconds step)
{
    return floorDivide(time, step.count()) * step.count();
}

} // namespace meshdeck::history
