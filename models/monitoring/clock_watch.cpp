#include "models/monitoring/clock_watch.h"

namespace meshdeck::monitoring {

void ClockWatch::advance(Now now)
{
    const Instant origin = originOf(now);
    const Duration jump = origin - m_last;
    m_last = origin;
    if (std::chrono::abs(jump) >= leastJump) {
        m_news = Text::phrase("This machine's clock has jumped from %1 to %2. If that is wrong, devices reject the "
                              "service's signatures and scheduled rollouts keep the wrong time.")
                     .arg(now.wall - jump, now.wall);
        m_doubtedUntil = now.running + probation;
    }
    if (now.running >= m_doubtedUntil)
        m_believed = origin;
}

} // namespace meshdeck::monitoring
