#pragma once

#include "models/protocol/pm/config.h"

namespace meshdeck::pm {

enum class Pattern : std::uint8_t { SquareAndSpin = 0, Combined = 1 };

/// The option's value (§3.1).
struct Mark {
    Pattern pattern = Pattern::SquareAndSpin;
    bool square = false; ///< Q, or in the combined pattern C.
    bool spin = false;
    std::uint8_t events = 0;

    static Mark decode(std::uint8_t value);
    /// Empty for a value of more than one byte, which is ignored like any bad elective option.
    static std::optional<Mark> decode(ByteView value);
    static std::optional<Mark> of(const coap::Message& message, coap::OptionNumber option);
    [[nodiscard]] std::uint8_t encode() const;

    /// The draft leaves the event bits open. Here the lowest two are a level of delay, and the next two one of loss.
    [[nodiscard]] unsigned delayLevel() const { return events & 3U; }
    [[nodiscard]] unsigned lossLevel() const { return events >> 2U & 3U; }
    static std::uint8_t eventsFor(double lossPercent, double delayMillis, const Config& config);

    bool operator==(const Mark&) const = default;
};

} // namespace meshdeck::pm
