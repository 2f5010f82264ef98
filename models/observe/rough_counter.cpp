#include "models/observe/rough_counter.h"

#include <cmath>

namespace meshdeck::observe {

std::optional<std::uint32_t> RoughCounter::nextDivider(bool isAskedFor, Now now)
{
    if (m_end || (--m_untilNext > 0 && !isAskedFor))
        return std::nullopt;
    m_assumed = std::max(m_estimate, 1.0);
    m_divider = std::max(static_cast<int>(std::ceil(std::log2(m_assumed / m_config.confirmations))), 0);
    m_confirmations = 0;
    m_end = now.running + m_config.confirmationWait;
    return static_cast<std::uint32_t>(m_divider);
}

RoughCounter::Outcome RoughCounter::finish()
{
    constexpr double cancelThreshold = 0.2;
    constexpr double retryRatio = 4;
    m_end.reset();
    const double share = std::ldexp(1.0, m_divider);
    const double counted = m_confirmations * share; // E

    // The dampener evens out the luck of the draw. A difference of three standard deviations is no luck, and is taken
    // whole. Silence is not, since the notification itself may have been lost.
    const double deviation = std::sqrt(share * std::max(m_assumed, counted));
    const bool isChange = m_confirmations > 0 && std::abs(counted - m_assumed) > 3 * deviation;
    m_estimate = std::max(m_estimate + (counted - m_assumed) / (isChange ? 1 : m_config.dampener), 0.0);

    const bool hasNewcomers = m_estimate > m_assumed;
    m_silentCounts = m_confirmations > 0 || hasNewcomers ? 0 : m_silentCounts + 1;
    const bool isUnsure =
        m_confirmations == 0 || isChange || std::max(counted / m_assumed, m_assumed / counted) > retryRatio;
    m_untilNext = isUnsure ? 1 : 10;
    return {m_confirmations, m_divider, m_estimate < cancelThreshold || m_silentCounts >= 3};
}

} // namespace meshdeck::observe
