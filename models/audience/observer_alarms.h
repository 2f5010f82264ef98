#pragma once

#include "models/events/event_log.h"
#include "models/observe/observation_log.h"

#include <deque>

namespace meshdeck::audience {

/// Raises an alarm when a published value has lost half of the observers that it had at some time in the last day, and
/// at least five. It clears when four fifths are back, or when the fall is a day old.
class ObserverAlarms {
public:
    ObserverAlarms(const observe::ObservationLog& observations, events::EventLog& log)
        : m_observations(observations), m_log(log)
    {
    }

    Deadline advance(Now now);

private:
    struct Watch {
        std::deque<std::pair<Uptime, double>> peaks; ///< Falling. Each is the most since its time.
        Deadline lowSince;
    };

    /// Gives whether its alarm is to be open.
    bool review(const api::Observation& record, Watch& watch, Now now);

    const observe::ObservationLog& m_observations;
    events::EventLog& m_log;
    std::map<std::uint64_t, Watch> m_watches;
    Uptime m_nextReview{};
};

} // namespace meshdeck::audience
