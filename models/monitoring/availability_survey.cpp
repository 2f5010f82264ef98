#include "models/monitoring/availability_survey.h"

namespace meshdeck::monitoring {
namespace {

/// The finest round one that gives at most about a hundred.
Duration stepOf(Duration length)
{
    for (const Duration step : std::array<Duration, 6>{1min, 15min, 1h, 3h, 24h, 7 * 24h}) {
        if (length / step <= 100)
            return step;
    }
    return length / 100;
}

std::optional<geo::Bounds> extentOf(const fleet::DeviceTable& devices, const query::Filter& filter)
{
    geo::Extent extent;
    for (const fleet::Device& device : devices.all()) {
        if (const auto position = device.description.position(); position && filter.matches(device))
            extent.add(*position);
    }
    return extent.bounds();
}

} // namespace

Span withPeriodBefore(const Span& period)
{
    return {period.start - (period.end - period.start), period.end};
}

AvailabilitySurvey::AvailabilitySurvey(const Span& period, const AvailabilityCounter& counter,
                                       std::vector<SilencePlan> silences, AvailabilityReport rows)
    : m_period(period), m_before{withPeriodBefore(period).start, period.start}, m_counter(counter),
      m_cohorts(counter, std::move(silences)), m_rows(std::move(rows)), m_step(stepOf(period.end - period.start)),
      m_steps(2 * static_cast<std::size_t>((period.end - period.start + m_step - 1ms) / m_step))
{
}

Span AvailabilitySurvey::stepAt(std::size_t index) const
{
    const std::size_t inPeriod = m_steps.size() / 2;
    const Span& period = index < inPeriod ? m_before : m_period;
    const Instant start = period.start + m_step * static_cast<std::int64_t>(index % inPeriod);
    return {start, std::min(start + m_step, period.end)};
}

void AvailabilitySurvey::takeOffSteps(const Span& stretch, fleet::State state, const TimeSet& counted)
{
    const bool isBefore = stretch.start < m_period.start;
    const auto first = static_cast<std::size_t>((stretch.start - (isBefore ? m_before : m_period).start) / m_step);
    for (std::size_t index = isBefore ? first : m_steps.size() / 2 + first; index < m_steps.size(); ++index) {
        const Span step = stepAt(index);
        const Span both{std::max(step.start, stretch.start), std::min(step.end, stretch.end)};
        if (both.start >= both.end)
            return;
        if (state == fleet::State::Down)
            m_steps[index].down += counted.within(both);
        else
            m_steps[index].watched -= counted.within(both);
    }
}

void AvailabilitySurvey::noteIfAmongWorst(const BadDevice& candidate)
{
    constexpr std::size_t shown = 10;
    const auto rankOf = [](const BadDevice& bad) { return std::pair(-bad.availability.down, bad.device->eid); };
    m_worst.insert(std::ranges::upper_bound(m_worst, rankOf(candidate), {}, rankOf), candidate);
    if (m_worst.size() > shown)
        m_worst.pop_back();
}

void AvailabilitySurvey::add(const fleet::Device& device)
{
    const AvailabilityCounter::Stretches stretches = m_counter.stretchesOf(device);
    if (stretches.size() == 1 && stretches.front().second == fleet::State::Unheard)
        return;
    const SilenceCohorts::Cohort& cohort = m_cohorts.join(device);
    for (const auto& [stretch, state] : stretches) {
        if (state == fleet::State::Down || state == fleet::State::Unheard)
            takeOffSteps(stretch, state, cohort.counted);
    }
    const Availability own = m_counter.of(stretches, m_period, cohort.counted);
    const Availability before = m_counter.of(stretches, m_before, cohort.counted);
    m_rows.add(device, own, before);
    m_total.add(own, before);
    if (const auto position = m_map ? device.description.position() : std::nullopt)
        m_map->add(*position, own);
    if (own.down > 0s)
        noteIfAmongWorst({own, before, &device});
}

void AvailabilitySurvey::addAll(const fleet::DeviceTable& devices, const query::Filter& filter, bool makesMap)
{
    if (const std::optional<geo::Bounds> extent = makesMap ? extentOf(devices, filter) : std::nullopt)
        m_map.emplace(*extent);
    for (const fleet::Device& device : devices.all()) {
        if (const fleet::Device* later = devices.ahead(device)) {
            m_counter.prefetch(later->eid);
            if (filter.readsDescription())
                later->description.prefetch();
        }
        if (filter.matches(device))
            add(device);
    }
}

void AvailabilitySurvey::writeSteps(api::GetAvailability::Reply& reply) const
{
    const auto shareAt = [this](std::size_t index) {
        Availability sum = m_steps[index];
        for (const auto& [silences, cohort] : m_cohorts.all())
            sum.watched += cohort.devices * cohort.counted.within(stepAt(index));
        return sum.share();
    };
    reply.set_step_length_s(static_cast<std::uint32_t>(m_step / 1s));
    const std::size_t inPeriod = m_steps.size() / 2;
    for (std::size_t index = 0; index < inPeriod; ++index) {
        api::GetAvailability::Step& step = *reply.add_steps();
        step.set_start_ms(unixMillis(stepAt(inPeriod + index).start));
        if (const std::optional<double> share = shareAt(inPeriod + index))
            step.set_availability(*share);
        if (const std::optional<double> share = shareAt(index))
            step.set_previous(*share);
    }
}

api::GetAvailability::Reply AvailabilitySurvey::reply() const
{
    api::GetAvailability::Reply reply = m_rows.reply();
    reply.set_from_ms(unixMillis(m_period.start));
    reply.set_to_ms(unixMillis(m_period.end));
    reply.set_watched_ms(m_counter.watchedTimes().within(m_period).count());
    m_total.writeTo(*reply.mutable_total());
    for (const auto& [availability, before, device] : m_worst) {
        api::GetAvailability::Row& row = *reply.add_worst();
        row.set_key(device->eid.toStdString());
        row.set_name(device->name().toStdString());
        AvailabilityReport::Sum{1, availability, before}.writeTo(row);
    }
    writeSteps(reply);
    if (m_map)
        m_map->writeTo(reply);
    return reply;
}

} // namespace meshdeck::monitoring
