#include "models/pm/capture_flow.h"

#include "models/pm/path.h"

namespace meshdeck::pm {
namespace {

constexpr std::size_t keptTimings = 1024;
constexpr std::size_t keptCheckpoints = 128;
constexpr std::size_t checkpointsAtEachEnd = 24;
constexpr std::size_t keptPoints = 512;

/// Two neighbours become one, whose delay is the mean of their quantiles.
void halve(std::vector<api::PathPoint>& points)
{
    for (std::size_t i = 0; i < points.size() / 2; ++i) {
        const api::Delay& first = points[2 * i].rtt_ms();
        const api::Delay& second = points[2 * i + 1].rtt_ms();
        StepTotals both;
        both.add(points[2 * i]);
        both.add(points[2 * i + 1]);
        api::Delay& delay = *both.point.mutable_rtt_ms();
        delay = first.has_median() ? first : second;
        if (first.has_median() && second.has_median()) {
            delay.set_median(std::midpoint(first.median(), second.median()));
            delay.set_p95(std::midpoint(first.p95(), second.p95()));
            delay.set_samples(first.samples() + second.samples());
        }
        points[i] = both.point;
    }
    points.resize(points.size() / 2);
}

} // namespace

CaptureFlow::CaptureFlow(const Config& config, bool keepsHistory) : point(config, {}), m_keepsHistory(keepsHistory)
{
    point.counter.onBlock = [this](bool isUp, const SquareWave::Block& block) { noteEdge(isUp, block.next.key); };
    point.onTiming = [this](const FlowCounter::Timing& timing) { noteTiming(timing); };
}

void CaptureFlow::see(const PacketInfo& seen)
{
    const Instant time(std::chrono::floor<Duration>(seen.time));
    if (m_keepsHistory && time - m_stretchStart >= m_step) {
        closeStretch();
        m_stretchStart = time;
    }
    point.see(seen, time);
}

void CaptureFlow::finish()
{
    point.counter.finish();
    closeStretch();
}

void CaptureFlow::closeStretch()
{
    if (m_stretchStart == Instant())
        return;
    api::Flow levels;
    point.describe(levels);
    const Totals totals = point.totals();
    m_history.push_back(pointOf(totals, std::exchange(m_charted, totals), levels, m_stretchStart));
    *m_history.back().mutable_rtt_ms() = std::exchange(m_stretch, {}).result().rtt_ms();
    if (m_history.size() == keptPoints) {
        halve(m_history);
        m_step = std::max(2 * m_step,
                          (m_stretchStart - fromUnixMillis(m_history.front().time_ms())) / std::ssize(m_history));
    }
}

void CaptureFlow::noteEdge(bool isUp, std::uint32_t key)
{
    Checkpoints& kept = m_checkpoints[isUp ? 1 : 0];
    kept.push_back({key, isUp ? point.counter.totals().up : point.counter.totals().down});
    if (kept.size() > keptCheckpoints) // Every point thins its middle by the same rule.
        kept.erase(std::ranges::max_element(kept.begin() + checkpointsAtEachEnd, kept.end() - checkpointsAtEachEnd, {},
                                            &Checkpoint::key));
}

void CaptureFlow::noteTiming(const FlowCounter::Timing& timing)
{
    if (m_keepsHistory) {
        m_stretch.delays.add(timing.delay);
        m_stretch.point.mutable_rtt_ms()->set_includes_idle(timing.includesIdle);
    }
    if (timing.includesIdle || (m_timings.size() == keptTimings && timing.key > m_timings.rbegin()->first))
        return;
    m_timings.emplace(timing.key, timing.delay);
    if (m_timings.size() > keptTimings)
        m_timings.erase(std::prev(m_timings.end()));
}

api::Loss CaptureFlow::lossBetween(const Checkpoints& earlier, const Checkpoints& later)
{
    std::vector<std::pair<LossCount, LossCount>> shared;
    for (auto from = later.begin(); const Checkpoint& checkpoint : earlier) {
        if (const auto same = std::ranges::find(from, later.end(), checkpoint.key, &Checkpoint::key);
            same != later.end()) {
            shared.emplace_back(checkpoint.total, same->total);
            from = std::next(same);
        }
    }
    if (shared.size() < 2) // Then only their rates can be compared.
        return earlier.empty() || later.empty() ? api::Loss()
                                                : remainder(later.back().total.toLoss(), earlier.back().total.toLoss());
    return remainder((shared.back().second - shared.front().second).toLoss(),
                     (shared.back().first - shared.front().first).toLoss());
}

api::Segment CaptureFlow::segmentTo(const CaptureFlow& other) const
{
    api::Segment segment;
    *segment.mutable_up() = lossBetween(m_checkpoints[1], other.m_checkpoints[1]);
    *segment.mutable_down() = lossBetween(other.m_checkpoints[0], m_checkpoints[0]);
    Delays differences;
    for (const auto& [key, delay] : m_timings) {
        if (const auto same = other.m_timings.find(key); same != other.m_timings.end())
            differences.add(delay - same->second);
    }
    *segment.mutable_rtt_ms() =
        differences.count() > 0 ? differences.toDelay() : remainder(point.delay(), other.point.delay());
    return segment;
}

} // namespace meshdeck::pm
