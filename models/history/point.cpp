#include "models/history/point.h"

#include <algorithm>

namespace meshdeck::history {

Point Point::of(std::uint32_t metric, Aggregation kind, std::int64_t time, std::int64_t sum, std::int64_t weight)
{
    if (kind != Aggregation::Rate && weight == 1)
        return {metric, kind, time, sum, weight, sum, sum};
    const std::int64_t scaled = kind == Aggregation::Rate ? sum * rateScale : sum;
    return {metric, kind, time, sum, weight, floorDivide(scaled, weight), -floorDivide(-scaled, weight)};
}

void Point::add(const Point& later)
{
    least = std::min(least, later.least);
    most = std::max(most, later.most);
    if (kind == Aggregation::Latest) {
        sum = later.sum;
    } else {
        sum += later.sum;
        weight += later.weight;
        if (constexpr std::int64_t many = 1000; std::abs(sum) > largestSum && weight > many) { // This keeps the mean.
            sum /= 2;
            weight /= 2;
        }
        sum = std::clamp(sum, -largestSum, largestSum);
    }
}

void combine(Series& series, Seconds step)
{
    const auto orderOf = [](const Point& point) { return std::pair(point.metric, point.time); };
    if (!std::ranges::is_sorted(series, {}, orderOf))
        std::ranges::stable_sort(series, {}, orderOf);
    std::size_t kept = 0;
    for (Point point : series) {
        if (step > 1s)
            point.time = startOfStep(point.time, step);
        if (kept > 0 && orderOf(series[kept - 1]) == orderOf(point))
            series[kept - 1].add(point);
        else
            series[kept++] = point;
    }
    series.resize(kept);
}

} // namespace meshdeck::history
