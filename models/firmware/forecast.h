#pragma once

#include "models/firmware/plan.h"
#include "models/fleet/airtime_scheduler.h"
#include "models/fleet/device_profile.h"

namespace meshdeck::firmware {

/// Devices of one PAN that get blocks in the same way.
struct ReceiverGroup {
    std::uint32_t devices = 0;
    std::uint32_t unoffered = 0;  ///< Of them, those still to be sent a TransferRequest.
    double lacking = 1;           ///< The share of the blocks that one lacks.
    std::uint32_t answering = 0;  ///< Of them, those that post a notice for each block,
    std::uint32_t unpunctual = 0; ///< and those that may take twice the time of `a=`.

    void add(const fleet::DeviceProfile& profile, bool isOffered);
};

struct PanWork {
    ReceiverGroup multicast;
    ReceiverGroup unicast;
    std::uint32_t answeringListeners = 0; ///< Devices that post a notice for each multicast block, targets or not.
    fleet::PanCapacity capacity;
};

struct Work {
    std::uint32_t blocks = 0;
    double loss = 0;
    Duration answerTimeout{};
    std::vector<PanWork> pans;
    std::vector<std::uint32_t> waves; ///< Devices still to be activated in each.
    std::uint32_t succeeded = 0;      ///< So far.
    Duration reportInterval{};
};

/// From a moment chosen at random until each of so many devices has been heard to report.
Duration timeToHear(std::uint32_t devices, const Work& work);

/// The packets that it takes to get the image to one PAN, in both directions. A multicast has its weight, unless the
/// plan has a rate of its own and the PAN no budget.
double airtimeFor(const PanWork& pan, const Work& work, const api::RolloutPlan& plan);

/// What the engine is expected to need if each datagram is lost on its own with the same chance. The method is in
/// docs/firmware.md.
api::Forecast forecast(const Work& work, const api::RolloutPlan& plan, const Timetable& timetable, Instant now);

} // namespace meshdeck::firmware
