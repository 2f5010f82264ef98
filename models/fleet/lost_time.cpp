#include "models/fleet/lost_time.h"

#include <algorithm>

namespace meshdeck::fleet {

void LostTime::count(std::size_t taken, std::size_t dropped, Uptime now)
{
    if (now >= m_windowEnd) {
        closeWindow();
        m_windowEnd = now + window;
    }
    m_taken += static_cast<std::int64_t>(taken);
    m_dropped += static_cast<std::int64_t>(dropped);
}

Duration LostTime::total() const
{
    return m_marks.back().total + (m_dropped == 0 ? 0s : window * m_dropped / (m_taken + m_dropped));
}

void LostTime::closeWindow()
{
    if (m_dropped > 0)
        m_marks.push_back({m_windowEnd, total()});
    m_taken = 0;
    m_dropped = 0;
    if (m_marks.size() <= maxMarks)
        return;
    // Every second one goes, which only blurs when the time was lost.
    for (std::size_t kept = 0; 2 * kept < m_marks.size(); ++kept)
        m_marks[kept] = m_marks[2 * kept];
    m_marks.resize(maxMarks / 2 + 1);
}

Duration LostTime::since(Uptime time) const
{
    if (time >= m_windowEnd)
        return 0s;
    const auto later = std::ranges::upper_bound(m_marks, std::max(time, Uptime()), {}, &Mark::at);
    return total() - std::prev(later)->total;
}

} // namespace meshdeck::fleet
