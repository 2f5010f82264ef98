#include "models/fleet/setup.h"

#include "models/csmp/tlvs.pb.h"

namespace meshdeck::fleet {

void writeMissingSetup(csmp::TlvWriter& payload, const Groups& heldGroups, const Groups& groups,
                       std::uint64_t heldSubscription, const Subscription& wanted)
{
    const auto assign = [&](std::uint32_t type, std::uint32_t Groups::* group) {
        if (heldGroups.*group == groups.*group)
            return;
        csmp::GroupAssign value;
        value.set_type(type);
        value.set_id(groups.*group);
        payload.add(value);
    };
    assign(Groups::configurationType, &Groups::configuration);
    assign(Groups::firmwareType, &Groups::firmware);
    if (heldSubscription != wanted.digest())
        wanted.writeTo(payload);
}

void noteSetup(Device& device, const Groups& groups, const Subscription& subscription)
{
    device.heldGroups = groups;
    device.subscription = subscription.digest();
    device.reportInterval = subscription.interval;
    device.heartbeatInterval = subscription.heartbeatInterval;
    device.sendsHeartbeats = false;
    device.refusedSetup = false;
}

} // namespace meshdeck::fleet
