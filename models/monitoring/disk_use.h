#pragma once

#include "models/base/time.h"

namespace meshdeck::monitoring {

struct DiskUse {
    std::int64_t bytes = 0;           ///< Of the database.
    std::optional<std::int64_t> free; ///< By how much it can still grow. Empty if that is not known.
    std::optional<double> bytesADay;  ///< Its growth over the last week at most. Empty in the first six hours.

    /// At that growth. Empty if it does not grow, or would take over ten years.
    [[nodiscard]] std::optional<Duration> fullIn() const
    {
        if (!free || bytesADay.value_or(0) <= 0)
            return std::nullopt;
        const double days = static_cast<double>(*free) / bytesADay.value_or(1);
        return days > 3660 ? std::nullopt : std::optional(std::chrono::round<Duration>(days * 24h));
    }
};

} // namespace meshdeck::monitoring
