#pragma once

#include "models/firmware/member.h"
#include "models/fleet/fleet.h"

namespace meshdeck::firmware {

/// Tells `expect` until when the member's device is restarting because of its rollout, if its stage bears on that. The
/// reboot only shows in the report after its success, and a failure is for the operator to hear of at once.
template <typename Expect>
void announceRestart(const MemberRecord& member, const fleet::Fleet& fleet, Now now, const Expect& expect)
{
    const fleet::Device* device = member.stage >= Stage::Activating ? fleet.find(member.eid) : nullptr;
    if (!device)
        return;
    if (member.stage == Stage::Activating)
        expect(member.eid, now.running + 24h);
    else if (member.stage == Stage::Succeeded)
        expect(member.eid, now.running + (member.endedAt + 2 * fleet::paceOf(*device) - now.wall));
    else
        expect(member.eid, now.running);
}

} // namespace meshdeck::firmware
