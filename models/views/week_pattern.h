#pragma once

#include "models/base/result.h"

#include <bitset>

namespace meshdeck::views {

/// A weekly window as half hours, in which it can be painted. The first is Monday's from 00:00.
struct WeekPattern {
    static constexpr std::size_t slotsInDay = 48;
    static constexpr std::size_t slotsInWeek = 7 * slotsInDay;

    std::bitset<slotsInWeek> isOpen;

    /// A half hour is open if its middle is. For the empty text, which means no window, none is.
    [[nodiscard]] static Result<WeekPattern> parse(const QString& text);
    /// As `WeeklyWindow` reads it, with days of the same hours together.
    [[nodiscard]] QString toText() const;
};

} // namespace meshdeck::views
