#pragma once

#include "models/firmware/forecast.h"
#include "models/fleet/multicast_listeners.h"

/// The choice between multicast and unicast for the targets in one PAN.
namespace meshdeck::firmware {

/// PANs with fewer targets than this get unicast, unless the plan asks for multicast.
constexpr std::uint32_t leastForMulticast = 3;

/// A rollout's targets in one PAN, before anything is sent.
struct PanTargets {
    const fleet::Device* sample = nullptr; ///< The first, by which the PAN's address is found.
    ReceiverGroup receivers;

    void add(const fleet::Device& device, const fleet::DeviceProfile& profile);
};

/// How many devices answer each block that is sent to the address, targets or not.
std::uint32_t answeringAt(const Endpoint& address, const fleet::MulticastListeners& listeners);

/// Whether the plan lets these targets have multicast at all, if their PAN has an address.
bool considersMulticast(const api::RolloutPlan& plan, const ReceiverGroup& targets);
/// Whether they get it: the plan insists, or it takes less airtime, what devices send back included.
bool choosesMulticast(const api::RolloutPlan& plan, std::uint32_t blocks, const ReceiverGroup& targets,
                      std::uint32_t answeringListeners, const fleet::PanCapacity& capacity);

} // namespace meshdeck::firmware
