#pragma once

#include "models/base/phrase.h"

namespace meshdeck::monitoring {

/// Notices jumps of the wall clock, and keeps one that is wrong for a while from making stored data look old.
class ClockWatch {
public:
    static constexpr Duration leastJump = 30s;
    /// For so long a jump ahead must hold until data is aged by it.
    static constexpr Duration probation = 24h;

    explicit ClockWatch(Now start) : m_last(originOf(start)), m_believed(m_last) {}

    void advance(Now now);
    /// The time by which data is old enough to be deleted.
    [[nodiscard]] Instant retentionTime(Now now) const { return std::min(now.wall, m_believed + now.running); }
    /// What to tell the operator, once after each jump.
    std::optional<Phrase> takeNews() { return std::exchange(m_news, {}); }

private:
    static Instant originOf(Now now) { return now.wall - now.running; }

    Instant m_last; ///< These two are the wall clock at uptime 0.
    Instant m_believed;
    Uptime m_doubtedUntil{};
    std::optional<Phrase> m_news;
};

} // namespace meshdeck::monitoring
