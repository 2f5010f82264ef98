#pragma once

#include "models/api/firmware.pb.h"
#include "models/base/phrase.h"

namespace meshdeck::api {

inline bool hasEnded(const Rollout& rollout)
{
    return rollout.state() == Rollout::ABORTED || rollout.state() == Rollout::FINISHED;
}

/// One sentence on a measure that is worse.
meshdeck::Phrase describeWorse(const Health::Measure& measure);

inline meshdeck::Phrase whyHalted(const Rollout& rollout)
{
    if (rollout.has_halted_for())
        return Text::phrase("%1 No other device is activated.").arg(describeWorse(rollout.halted_for()));
    if (rollout.wave() == 0)
        return Text::phrase("A canary failed, so no other device is activated.");
    return Text::phrase("More than %1% failed, so no other device is activated.").arg(rollout.plan().failure_percent());
}

} // namespace meshdeck::api
