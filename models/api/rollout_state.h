#pragma once

#include "models/api/firmware.pb.h"
#include "models/base/phrase.h"

namespace meshdeck::api {

inline bool hasEnded(const Rollout& rollout)
{
    return rollout.state() == Rollout::ABORTED || rollout.state() == Rollout::FINISHED;
}

inline meshdeck::Phrase whyHalted(const Rollout& rollout)
{
    if (rollout.wave() == 0)
        return Text::phrase("A canary failed, so no other device is activated.");
    return Text::phrase("More than %1% failed, so no other device is activated.").arg(rollout.plan().failure_percent());
}

} // namespace meshdeck::api
