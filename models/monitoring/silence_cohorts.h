#pragma once

#include "models/monitoring/availability.h"
#include "models/monitoring/silences.h"

namespace meshdeck::monitoring {

/// Sorts devices by the silences that apply to them, to tell which times count for their availability.
class SilenceCohorts {
public:
    struct Cohort {
        TimeSet counted;          ///< The watched times without the silenced ones.
        std::int64_t devices = 0; ///< How often `join` has given it.
    };

    SilenceCohorts(const AvailabilityCounter& counter, std::vector<SilencePlan> silences)
        : m_counter(&counter), m_silences(std::move(silences))
    {
    }

    [[nodiscard]] const AvailabilityCounter& counter() const { return *m_counter; }
    const Cohort& join(const fleet::Device& device);
    /// In the counter's whole period.
    [[nodiscard]] Availability availabilityOf(const fleet::Device& device);
    [[nodiscard]] const std::map<std::vector<bool>, Cohort>& all() const { return m_cohorts; }

private:
    const AvailabilityCounter* m_counter;
    std::vector<SilencePlan> m_silences;
    std::map<std::vector<bool>, Cohort> m_cohorts;
    std::vector<bool> m_applying; ///< Only spares an allocation.
};

} // namespace meshdeck::monitoring
