#pragma once

#include "models/monitoring/availability_map.h"
#include "models/monitoring/availability_report.h"
#include "models/monitoring/silence_cohorts.h"

namespace meshdeck::monitoring {

/// The period with the one of the same length before it, which is what a survey's counter must cover.
[[nodiscard]] Span withPeriodBefore(const Span& period);

/// Takes a report's devices one by one, and gives its rows, its total, its worst devices and its course over time.
class AvailabilitySurvey {
public:
    AvailabilitySurvey(const Span& period, const AvailabilityCounter& counter, std::vector<SilencePlan> silences,
                       AvailabilityReport rows);

    /// The device must outlive this.
    void add(const fleet::Device& device);
    /// The same for each that matches.
    void addAll(const fleet::DeviceTable& devices, const query::Filter& filter, bool makesMap = false);
    [[nodiscard]] api::GetAvailability::Reply reply() const;

private:
    struct BadDevice {
        Availability availability;
        Availability before;
        const fleet::Device* device = nullptr;
    };

    /// Steps count through the period before, and then through the period.
    [[nodiscard]] Span stepAt(std::size_t index) const;
    void takeOffSteps(const Span& stretch, fleet::State state, const TimeSet& counted);
    void noteIfAmongWorst(const BadDevice& candidate);
    void writeSteps(api::GetAvailability::Reply& reply) const;

    Span m_period;
    Span m_before;
    const AvailabilityCounter& m_counter;
    SilenceCohorts m_cohorts;
    AvailabilityReport m_rows;
    AvailabilityReport::Sum m_total;
    Duration m_step;
    std::vector<Availability> m_steps; ///< How they differ from what devices that were always Up would give.
    std::vector<BadDevice> m_worst;
    std::optional<AvailabilityMap> m_map;
};

} // namespace meshdeck::monitoring
