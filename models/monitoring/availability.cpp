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
    silenced += other.silenced;
    unwatched += other.unwatched;
    return *this;
}

TimeSet::TimeSet(std::vector<Span> spans) : m_before{Duration()}
{
    std::ranges::sort(spans, {}, &Span::start);
    for (const Span& span : spans) {
        const Instant start = m_spans.empty() ? span.start : std::max(span.start, m_spans.back().end);
        if (start >= span.end)
            continue;
        m_spans.push_back({start, span.end});
        m_before.push_back(m_before.back() + (span.end - start));
    }
}

Duration TimeSet::upTo(Instant time) const
{
    const auto open = std::ranges::upper_bound(m_spans, time, {}, &Span::end);
    const Duration before = m_before[static_cast<std::size_t>(open - m_spans.begin())];
    return open != m_spans.end() && time > open->start ? before + (time - open->start) : before;
}

TimeSet TimeSet::without(const TimeSet& other) const
{
    std::vector<Span> left;
    for (Span rest : m_spans) {
        auto taken = std::ranges::upper_bound(other.m_spans, rest.start, {}, &Span::end);
        for (; taken != other.m_spans.end() && taken->start < rest.end; ++taken) {
            left.push_back({rest.start, taken->start});
            rest.start = taken->end;
        }
        left.push_back(rest);
    }
    return TimeSet(std::move(left));
}

void AvailabilityCounter::add(Instant time, std::span<const fleet::StateChange> changes)
{
    for (const fleet::StateChange& change : changes)
        prefetch(change.eid);
    for (const fleet::StateChange& change : changes) {
        Change next{change.since.value_or(time), 0, change.before, change.after};
        const auto [newest, isFirst] = m_newest.try_emplace(change.eid);
        if (!isFirst) {
            m_earlier.push_back(newest->second);
            next.earlier = static_cast<std::uint32_t>(m_earlier.size());
            next.time = std::max(next.time, newest->second.time); // The clock may have been set back.
        }
        newest->second = next;
    }
}

fleet::State AvailabilityCounter::stateAt(const fleet::Device& device, Instant time) const
{
    const Stretches stretches = stretchesOf(device);
    const auto found =
        std::ranges::find_if(stretches, [&](const auto& stretch) { return stretch.first.start <= time; });
    return (found == stretches.end() ? stretches.back() : *found).second;
}

AvailabilityCounter::Stretches AvailabilityCounter::stretchesOf(const fleet::Device& device) const
{
    const auto newest = m_newest.find(device.eid);
    fleet::State state = device.loggedState();
    Instant end = m_period.end;
    Stretches stretches;
    for (const Change* next = newest == m_newest.end() ? nullptr : &newest->second; next;) {
        const Change& change = *next;
        if (state == fleet::State::Unheard && change.after != state) // That is of a removed device with the same EID.
            break;
        const Instant start = std::clamp(change.time, m_period.start, end);
        stretches.emplace_back(Span{start, end}, change.after);
        end = start;
        state = change.before;
        next = change.earlier == 0 ? nullptr : &m_earlier[change.earlier - 1];
    }
    stretches.emplace_back(Span{m_period.start, end}, state);
    return stretches;
}

Availability AvailabilityCounter::of(const Stretches& stretches, const Span& part, const TimeSet& counted) const
{
    Availability sum;
    for (const auto& [whole, state] : stretches) {
        const Span span{std::max(whole.start, part.start), std::min(whole.end, part.end)};
        if (span.start >= span.end || state == fleet::State::Unheard)
            continue;
        const Duration judged = counted.within(span);
        const Duration watched = &counted == &m_watched ? judged : m_watched.within(span);
        sum += {judged, state == fleet::State::Down ? judged : 0s, watched - judged, span.end - span.start - watched};
    }
    return sum;
}

} // namespace meshdeck::monitoring
