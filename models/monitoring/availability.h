#pragma once

#include "models/base/calendar.h"
#include "models/fleet/device.h"

#include <absl/container/flat_hash_map.h>

#include <absl/container/inlined_vector.h>
#include <deque>

namespace meshdeck::monitoring {

/// Of one device or of many. No time counts in which a device had not registered or was retired.
struct Availability {
    Duration watched{}; ///< While the service was watching, and no silence held.
    Duration down{};    ///< Of that.
    Duration silenced{};
    Duration unwatched{};

    /// From 0 to 1. Empty if there is nothing to judge by.
    [[nodiscard]] std::optional<double> share() const;
    Availability& operator+=(const Availability& other);
};

/// Stretches of time, which can quickly be measured within any other.
class TimeSet {
public:
    /// They may overlap, and be in any order.
    explicit TimeSet(std::vector<Span> spans);

    [[nodiscard]] Duration within(const Span& span) const { return upTo(span.end) - upTo(span.start); }
    [[nodiscard]] TimeSet without(const TimeSet& other) const;

private:
    [[nodiscard]] Duration upTo(Instant time) const;

    std::vector<Span> m_spans;      ///< In order, and apart from each other.
    std::vector<Duration> m_before; ///< The length of those before each, and at last of all.
};

/// Works out each device's availability in a period from the log of state changes.
class AvailabilityCounter {
public:
    AvailabilityCounter(const Span& period, std::span<const Span> watched)
        : m_period(period), m_watched({watched.begin(), watched.end()})
    {
    }

    /// Takes every change since the start of the period, oldest first. Those after its end tell the state in it.
    void add(Instant time, std::span<const fleet::StateChange> changes);

    [[nodiscard]] const Span& period() const { return m_period; }
    [[nodiscard]] const TimeSet& watchedTimes() const { return m_watched; }
    [[nodiscard]] Duration watched() const { return m_watched.within(m_period); }
    [[nodiscard]] Availability of(const fleet::Device& device) const
    {
        return of(stretchesOf(device), m_period, m_watched);
    }

    /// The time must be in the period.
    [[nodiscard]] fleet::State stateAt(const fleet::Device& device, Instant time) const;
    /// Lets a later question about the device wait less for memory.
    void prefetch(Eui64 eid) const { m_newest.prefetch(eid); }

    using Stretches = absl::InlinedVector<std::pair<Span, fleet::State>, 8>;
    /// They cover the period, and the newest comes first.
    [[nodiscard]] Stretches stretchesOf(const fleet::Device& device) const;
    /// Within a part of the period. `counted` is the watched time without the device's silences.
    [[nodiscard]] Availability of(const Stretches& stretches, const Span& part, const TimeSet& counted) const;

    std::int64_t lastLogEntry = 0; ///< For the store, which can then add what has come since.

private:
    struct Change {
        Instant time;
        std::uint32_t earlier =
            0; ///< One more than the place in `m_earlier` of the device's change before; 0 for none.
        fleet::State before{};
        fleet::State after{};
    };

    Span m_period;
    TimeSet m_watched;
    std::deque<Change> m_earlier;
    absl::flat_hash_map<Eui64, Change> m_newest; ///< Most devices have few changes, so that one is at hand.
};

} // namespace meshdeck::monitoring
