#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>

namespace meshdeck::fleet {

/// What airtime is spent on.
enum class Purpose : std::uint8_t { Command, Rollout, Configuration, Probe, Observation };
constexpr std::size_t purposeCount = static_cast<std::size_t>(Purpose::Observation) + 1;

enum class Pacing : std::uint8_t {
    Urgent,    ///< An operator's single question, or the cancelling of an activation. It goes first.
    OwnRate,   ///< It paces itself, and only waits for the PAN's budget.
    FoundPace, ///< It also keeps to the pace that has been found for the PAN.
};

/// Those who wait for a PAN's airtime get equal shares of it.
struct Sender {
    Purpose purpose = Purpose::Command;
    Pacing pacing = Pacing::Urgent;
    std::uint32_t id = 0; ///< Of the job or rollout.

    auto operator<=>(const Sender&) const = default;
};

constexpr Sender operatorsQuestion;
/// For what the service sends by itself when it finds a device's settings out of date.
constexpr Sender upkeep{Purpose::Configuration, Pacing::OwnRate};

/// In packets: the request and its answer.
constexpr double exchangeCost = 2;
/// Of an answer to a multicast. These are long, and come at random times that nothing can slow down afterwards.
constexpr double multicastAnswerCost = 2;

} // namespace meshdeck::fleet
