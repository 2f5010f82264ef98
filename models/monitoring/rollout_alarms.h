#pragma once

#include "models/api/firmware.pb.h"
#include "models/events/event_log.h"

namespace meshdeck::monitoring {

/// Keeps an alarm open while a rollout is halted or waits for approval, since it then needs a person. Call it after
/// each change to a rollout.
void updateRolloutAlarm(events::EventLog& log, const api::Rollout& rollout, Now now);

} // namespace meshdeck::monitoring
