#include "models/monitoring/silence_cohorts.h"

namespace meshdeck::monitoring {

const SilenceCohorts::Cohort& SilenceCohorts::join(const fleet::Device& device)
{
    m_applying.clear();
    for (const SilencePlan& silence : m_silences)
        m_applying.push_back(silence.filter.matches(device));
    auto cohort = m_cohorts.find(m_applying);
    if (cohort == m_cohorts.end()) {
        std::vector<Span> silenced;
        for (std::size_t index = 0; index < m_silences.size(); ++index) {
            if (m_applying[index])
                std::ranges::copy(m_silences[index].spansIn(m_counter->period()), std::back_inserter(silenced));
        }
        cohort = m_cohorts.emplace(m_applying, Cohort{m_counter->watchedTimes().without(TimeSet(silenced))}).first;
    }
    ++cohort->second.devices;
    return cohort->second;
}

Availability SilenceCohorts::availabilityOf(const fleet::Device& device)
{
    return m_counter->of(m_counter->stretchesOf(device), m_counter->period(), join(device).counted);
}

} // namespace meshdeck::monitoring
