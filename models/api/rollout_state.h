#pragma once

#include "models/api/firmware.pb.h"

namespace meshdeck::api {

inline bool hasEnded(const Rollout& rollout)
{
    return rollout.state() == Rollout::ABORTED || rollout.state() == Rollout::FINISHED;
}

} // namespace meshdeck::api
