#pragma once

#include "models/monitoring/history.h"

namespace meshdeck::monitoring {

/// Gathers samples for a moment when there are many, and gives them out in the order of their EIDs. Neighbours share a
/// page of the database, so each page is then written once for all its samples.
class SampleQueue {
public:
    /// The longest that one lot takes to go out, while the next gathers.
    static constexpr Duration longestSweep = 3s;

    void add(const std::vector<Sample>& samples)
    {
        m_gathered.insert(m_gathered.end(), samples.begin(), samples.end());
    }
    std::vector<Sample> takeDue(Uptime now);
    std::vector<Sample> takeAll();
    [[nodiscard]] Deadline deadline() const;

private:
    std::deque<Sample> m_gathered;
    std::deque<Sample> m_leaving;
    std::vector<std::pair<Eui64, std::uint32_t>> m_order; ///< Of those leaving, with their positions.
    std::size_t m_given = 0;
    Uptime m_start{};
    Uptime m_last{};
};

} // namespace meshdeck::monitoring
