#include "models/monitoring/sample_queue.h"

namespace meshdeck::monitoring {
namespace {

constexpr Duration sweepStep = 50ms;

} // namespace

std::vector<Sample> SampleQueue::takeDue(Uptime now)
{
    if (m_order.empty()) {
        m_leaving = std::exchange(m_gathered, {});
        for (const Sample& sample : m_leaving)
            m_order.emplace_back(sample.eid, static_cast<std::uint32_t>(m_order.size()));
        std::ranges::sort(m_order);
        m_start = now;
    } else if (now < m_last + sweepStep) {
        return {};
    }
    m_last = now;

    // At least two in a millisecond, so that a few go at once.
    const auto elapsed = static_cast<std::size_t>((now - m_start + sweepStep).count());
    const std::size_t due = std::max(2 * elapsed, m_order.size() * elapsed / std::size_t{longestSweep.count()});
    std::vector<Sample> samples;
    for (; m_given < std::min(due, m_order.size()); ++m_given)
        samples.push_back(m_leaving[m_order[m_given].second]);
    if (m_given == m_order.size()) {
        m_order.clear();
        m_leaving.clear();
        m_given = 0;
    }
    return samples;
}

std::vector<Sample> SampleQueue::takeAll()
{
    std::vector<Sample> samples;
    while (deadline())
        std::ranges::copy(takeDue(m_last + longestSweep), std::back_inserter(samples));
    return samples;
}

Deadline SampleQueue::deadline() const
{
    return m_order.empty() && m_gathered.empty() ? Deadline() : m_last + sweepStep;
}

} // namespace meshdeck::monitoring
