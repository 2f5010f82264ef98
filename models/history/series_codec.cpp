#include "models/history/series_codec.h"

#include <algorithm>

namespace meshdeck::history {
namespace {

/// A stored series has at most one point a second for a day.
constexpr std::uint64_t maxTimes = 86'400;

std::uint64_t asBits(std::int64_t number)
{
    return static_cast<std::uint64_t>(number);
}

std::int64_t asSigned(std::uint64_t bits)
{
    return static_cast<std::int64_t>(bits);
}

} // namespace

void SeriesCodec::findGaps(std::span<const Point> points)
{
    m_gaps.assign(points.size(), 0);
    for (std::size_t at = 1; at < points.size(); ++at)
        m_gaps[at] = asBits(points[at].time) - asBits(points[at - 1].time);
}

void SeriesCodec::encodeMetric(GolombWriter& out, std::span<const Point> points, std::int64_t origin)
{
    out.bits(static_cast<std::uint64_t>(points.front().kind), 2);
    const bool hasAllTimes = points.size() == m_times.size();
    out.bits(hasAllTimes ? 1 : 0, 1);
    for (std::size_t at = 0, next = 0; !hasAllTimes && at < m_times.size(); ++at) {
        const bool isThere = next < points.size() && asBits(points[next].time - origin) == m_times[at];
        out.bits(isThere ? 1 : 0, 1);
        next += isThere ? 1 : 0;
    }

    for (Column& part : m_parts)
        part.resize(points.size());
    for (std::size_t at = 0; const Point& point : points) {
        const std::int64_t quotient = point.weight == 1 ? point.sum : floorDivide(point.sum, point.weight);
        const Point plain = Point::of(point.metric, point.kind, point.time, point.sum, point.weight);
        m_parts[Weight][at] = asBits(point.weight - 1);
        m_parts[Quotient][at] = asBits(quotient);
        m_parts[Remainder][at] = asBits(point.sum - quotient * point.weight);
        m_parts[Least][at] = asBits(point.least - plain.least);
        m_parts[Most][at++] = asBits(point.most - plain.most);
    }
    findGaps(points);
    const bool repeatsWeights = m_parts[Weight] == m_weightsBefore;
    out.bits(repeatsWeights ? 1 : 0, 1);
    for (const Column& part : std::span(m_parts).subspan(repeatsWeights ? Quotient : Weight))
        writeColumn(out, part, m_gaps);
    m_weightsBefore = m_parts[Weight];
}

void SeriesCodec::encode(const Series& series, std::int64_t origin, Bytes& out)
{
    // Most metrics have points at the same times as the first.
    m_times.clear();
    std::uint32_t metric = 0;
    for (std::size_t at = 0; const Point& point : series) {
        if (point.metric != metric)
            at = 0;
        metric = point.metric;
        const std::uint64_t time = asBits(point.time - origin);
        while (at < m_times.size() && asSigned(m_times[at]) < asSigned(time))
            ++at;
        if (at == m_times.size() || m_times[at] != time)
            m_times.insert(m_times.begin() + static_cast<std::ptrdiff_t>(at), time);
    }

    m_weightsBefore.clear();
    GolombWriter writer(out);
    writer.golomb(m_times.size() - 1, 0);
    writeColumn(writer, m_times, {});
    std::uint64_t next = 0; // A metric's number is written as 1 more than the numbers left out, and 0 ends the list.
    for (auto first = series.begin(); first != series.end();) {
        const auto last = std::ranges::upper_bound(first, series.end(), first->metric, {}, &Point::metric);
        writer.golomb(first->metric - next + 1, 1);
        encodeMetric(writer, {first, last}, origin);
        next = first->metric + 1ULL;
        first = last;
    }
    writer.golomb(0, 1);
    writer.finish();
}

void SeriesCodec::decodeMetric(GolombReader& in, std::uint32_t metric, std::int64_t origin, Series& out)
{
    const auto kind = static_cast<Aggregation>(in.bits(2));
    const bool hasAllTimes = in.bits(1) == 1;
    const std::size_t before = out.size();
    for (const std::uint64_t time : m_times) {
        if (hasAllTimes || in.bits(1) == 1)
            out.push_back({metric, kind, asSigned(time + asBits(origin))});
    }
    const std::span<Point> points = std::span(out).subspan(before);
    findGaps(points);
    for (Column& part : m_parts)
        part.resize(points.size());
    const bool repeatsWeights = in.bits(1) == 1; // Then they are still there.
    for (Column& part : std::span(m_parts).subspan(repeatsWeights ? Quotient : Weight))
        readColumn(in, part, m_gaps);
    for (std::size_t at = 0; at < points.size(); ++at) {
        const std::uint64_t weight = m_parts[Weight][at] + 1;
        const std::int64_t sum = asSigned(m_parts[Quotient][at] * weight + m_parts[Remainder][at]);
        if (asSigned(weight) <= 0 || kind > Aggregation::Latest || sum > Point::largestSum ||
            sum < -Point::largestSum) {
            in.markDamaged();
            return;
        }
        Point& point = points[at];
        point = Point::of(metric, kind, point.time, sum, asSigned(weight));
        point.least = asSigned(asBits(point.least) + m_parts[Least][at]);
        point.most = asSigned(asBits(point.most) + m_parts[Most][at]);
    }
}

bool SeriesCodec::decode(ByteView bytes, std::int64_t origin, Series& out)
{
    GolombReader in(bytes);
    const std::uint64_t moreTimes = in.golomb(0);
    if (moreTimes >= maxTimes)
        return false;
    m_times.resize(moreTimes + 1);
    readColumn(in, m_times, {});
    for (std::uint64_t next = 0, step = in.golomb(1); step != 0 && in.isIntact(); step = in.golomb(1)) {
        next += step;
        decodeMetric(in, static_cast<std::uint32_t>(next - 1), origin, out);
    }
    return in.isIntact();
}

} // namespace meshdeck::history
