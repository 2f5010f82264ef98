#pragma once

#include "models/firmware/plan.h"

namespace meshdeck::firmware {

/// Devices of one PAN that get blocks in the same way.
struct Audience {
    std::uint32_t devices = 0;
    std::uint32_t unoffered = 0; ///< Of them, those still to be sent a TransferRequest.
    double lacking = 1;          ///< The share of the blocks that one lacks.
};

struct PanWork {
    Audience multicast;
    Audience unicast;
};

struct Work {
    std::uint32_t blocks = 0;
    double loss = 0;
    Duration answerTimeout{};
    std::vector<PanWork> pans;
    std::vector<std::uint32_t> waves; ///< Devices still to be activated in each.
};

/// What the engine is expected to need if each datagram is lost on its own with the same chance. The method is in
/// docs/firmware.md.
api::Forecast forecast(const Work& work, const api::RolloutPlan& plan, const Timetable& timetable, Instant now);

} // namespace meshdeck::firmware
