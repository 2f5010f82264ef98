#pragma once

#include "models/simulation/rng.h"

namespace meshdeck::simulation {

/// When a device sends: after a random start, once in the second half of each interval, with the interval doubling
/// up to a limit. That is the registration back-off of §4.3.1 and, with no doubling, the reporting of §4.4.
class Schedule {
public:
    void start(Uptime now, Duration interval, Duration longest, Rng& rng)
    {
        m_interval = interval;
        m_longest = longest;
        m_due.reset();
        if (interval > 0s)
            plan(now + rng.between(0s, interval), rng);
    }

    void stop() { m_due.reset(); }
    [[nodiscard]] Deadline due() const { return m_due; }

    /// True if it is time to send; then the next time is chosen.
    [[nodiscard]] bool fires(Uptime now, Rng& rng)
    {
        if (!m_due || *m_due > now)
            return false;
        m_interval = std::min(2 * m_interval, m_longest);
        plan(std::max(m_intervalEnd, now), rng);
        return true;
    }

private:
    void plan(Uptime begin, Rng& rng)
    {
        m_due = begin + rng.between(m_interval / 2, m_interval);
        m_intervalEnd = begin + m_interval;
    }

    Duration m_interval{};
    Duration m_longest{};
    Uptime m_intervalEnd{};
    Deadline m_due;
};

} // namespace meshdeck::simulation
