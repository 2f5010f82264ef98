#pragma once

#include "models/protocol/coap/message.h"

/// The CoAP performance measurement option (draft-fz-core-coap-pm-04). See docs/paths.md.
namespace meshdeck::pm {

struct Config {
    static constexpr int minBlock = 16;
    static constexpr int maxBlock = 4096;

    coap::OptionNumber option{65002};
    coap::OptionNumber safeOption{65020}; ///< Safe to forward (§4.3.1).
    int block = 64;
    /// Up to three each, rising: where the levels of the event bits begin. In percent, and in milliseconds.
    std::vector<double> lossLevels{3, 10, 25};
    std::vector<double> delayLevels{2000, 5000, 10'000};
    /// In the same units; 0 for off.
    double lossAlarm = 10;
    double delayAlarm = 0;
};

} // namespace meshdeck::pm
