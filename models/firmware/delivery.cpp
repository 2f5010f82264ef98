#include "models/firmware/delivery.h"

namespace meshdeck::firmware {

void PanTargets::add(const fleet::Device& device, const fleet::DeviceProfile& profile)
{
    if (!sample)
        sample = &device;
    receivers.add(profile, false);
}

std::uint32_t answeringAt(const Endpoint& address, const fleet::MulticastListeners& listeners)
{
    return listeners.count(address, [](const auto& kind) { return kind.profile.answersEveryBlock; });
}

bool considersMulticast(const api::RolloutPlan& plan, const ReceiverGroup& targets)
{
    return plan.delivery() == api::RolloutPlan::MULTICAST ||
           (plan.delivery() == api::RolloutPlan::AUTOMATIC && targets.devices >= leastForMulticast);
}

bool choosesMulticast(const api::RolloutPlan& plan, std::uint32_t blocks, const ReceiverGroup& targets,
                      std::uint32_t answeringListeners, const fleet::PanCapacity& capacity)
{
    if (plan.delivery() != api::RolloutPlan::AUTOMATIC)
        return plan.delivery() == api::RolloutPlan::MULTICAST;
    const Work work{.blocks = blocks, .loss = plan.expected_loss()};
    return airtimeFor({.multicast = targets, .answeringListeners = answeringListeners, .capacity = capacity}, work,
                      plan) < airtimeFor({.unicast = targets, .capacity = capacity}, work, plan);
}

} // namespace meshdeck::firmware
