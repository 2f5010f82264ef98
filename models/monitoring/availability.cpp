#include "models/monitoring/availability.h"

namespace meshdeck::monitoring {

std::optional<double> Availability::share() const
{
    if (watched <= 0s)
        return std::nullopt;
    return 1 - std::chrono::duration<double>(down) / watched;
}

Availability& Availability::operator+=(const Availability& other)
{
    watched += other.watched;
    down += other.down;
    return *this;
}

void AvailabilityCounter::Counted::countUpTo(Duration watched)
{
    const Duration more = std::max(watched - upTo, Duration()); // The clock may have been set back.
    upTo += more;
    if (state != fleet::State::Unheard)
        sum.watched += more;
    if (state == fleet::State::Down)
        sum.down += more;
}

AvailabilityCounter::AvailabilityCounter(const Span& period, std::span<const Span> watched)
    : m_watchedBefore{Duration()}
{
    for (const Span& span : watched) {
        const Instant start = std::max(span.start, m_watched.empty() ? period.start : m_watched.back().end);
        const Instant end = std::min(span.end, period.end);
        if (start >= end)
            continue;
        m_watched.push_back({start, end});
        m_watchedBefore.push_back(m_watchedBefore.back() + (end - start));
    }
}

void AvailabilityCounter::add(Instant time, std::span<const fleet::StateChange> changes)
{
    const auto open = std::ranges::upper_bound(m_watched, time, {}, &Span::end);
    Duration watchedSoFar = m_watchedBefore[static_cast<std::size_t>(open - m_watched.begin())];
    if (open != m_watched.end() && time > open->start)
        watchedSoFar += time - open->start;
    for (const fleet::StateChange& change : changes) {
        Counted& counted = m_changed[change.eid];
        if (counted.state != change.before) // It has been removed and added again, or this is its first change.
            counted = {.state = change.before};
        counted.countUpTo(watchedSoFar);
        counted.state = change.after;
    }
}

Availability AvailabilityCounter::of(const fleet::Device& device) const
{
    const auto changed = m_changed.find(device.eid);
    Counted counted = changed == m_changed.end() ? Counted{.state = device.state} : changed->second;
    if (!device.wasHeard() &&
        counted.state != fleet::State::Unheard) // It is a new device with the EID of a removed one.
        return {};
    counted.countUpTo(watched());
    return counted.sum;
}

} // namespace meshdeck::monitoring
