#include "models/fleet/setup.h"

#include "models/csmp/tlvs.pb.h"

namespace meshdeck::fleet {

void writeMissingSetup(csmp::TlvWriter& payload, const Device& device, const Subscription& wanted)
{
    const auto assign = [&](std::uint32_t type, std::uint32_t Groups::*group) {
        if (device.heldGroups.*group == device.groups.*group)
            return;
        csmp::GroupAssign value;
        value.set_type(type);
        value.set_id(device.groups.*group);
        payload.add(value);
    };
    assign(Groups::configurationType, &Groups::configuration);
    assign(Groups::firmwareType, &Groups::firmware);
    if (device.subscription != wanted.digest())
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
