#pragma once

#include "models/observe/config.h"

namespace meshdeck::observe {

/// The rough count of a group's observers (§5.2, appendix B.3).
class RoughCounter {
public:
    struct Outcome {
        int confirmations = 0; ///< R
        int divider = 0;       ///< Q
        bool isDeserted = false;
    };

    RoughCounter(const Config& config, double estimate) : m_config(config), m_estimate(estimate) {}

    [[nodiscard]] double estimate() const { return m_estimate; }
    void noteNewObserver() { ++m_estimate; }
    void noteConfirmation() { ++m_confirmations; }

    /// For each notification: the divider that it is to carry, if a count begins with it.
    std::optional<std::uint32_t> nextDivider(bool isAskedFor, Now now);
    /// Empty unless a count is under way.
    [[nodiscard]] Deadline end() const { return m_end; }
    Outcome finish();
    /// Ends a count that is under way without a result.
    void abandon() { m_end.reset(); }

private:
    const Config& m_config;
    double m_estimate;
    double m_assumed = 1; ///< N
    int m_divider = 0;
    int m_confirmations = 0;
    Deadline m_end;
    int m_untilNext = 1; ///< In notifications.
    int m_silentCounts = 0;
};

} // namespace meshdeck::observe
