#pragma once

#include "models/api/firmware.pb.h"
#include "models/events/event_log.h"

namespace meshdeck::monitoring {

/// Keeps an alarm open while a rollout is halted or waits for approval, since it then needs a person.
class RolloutAlarms {
public:
    explicit RolloutAlarms(events::EventLog& log);

    /// Call it after each change to a rollout.
    void note(const api::Rollout& rollout, Now now);

private:
    events::EventLog& m_log;
    std::map<std::string, std::uint64_t> m_alarms; ///< By the rollout's number.
};

} // namespace meshdeck::monitoring
