#pragma once

#include "models/base/calendar.h"
#include "models/fleet/device_table.h"

#include <absl/container/flat_hash_map.h>

namespace meshdeck::monitoring {

/// Of one device or of many.
struct Availability {
    Duration watched{}; ///< While the service was watching, and the device had registered and was not retired.
    Duration down{};

    /// From 0 to 1. Empty if there is nothing to judge by.
    [[nodiscard]] std::optional<double> share() const;
    Availability& operator+=(const Availability& other);
};

/// Works out each device's availability in a period from the log of state changes.
class AvailabilityCounter {
public:
    /// The watched times may overlap, and must be in the order of their starts.
    AvailabilityCounter(const Span& period, std::span<const Span> watched);

    /// Takes every change since the start of the period, oldest first. Those after its end tell the state in it.
    void add(Instant time, std::span<const fleet::StateChange> changes);

    [[nodiscard]] Duration watched() const { return m_watchedBefore.back(); }
    [[nodiscard]] Availability of(const fleet::Device& device) const;

private:
    struct Counted {
        Availability sum;
        Duration upTo{}; ///< Of the watched time.
        fleet::State state{};

        void countUpTo(Duration watched);
    };

    std::vector<Span> m_watched;           ///< Within the period, and apart from each other.
    std::vector<Duration> m_watchedBefore; ///< Before each of them, and after the last.
    absl::flat_hash_map<Eui64, Counted> m_changed;
};

} // namespace meshdeck::monitoring
