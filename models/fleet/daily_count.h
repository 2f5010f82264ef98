#pragma once

#include "models/base/time.h"

#include <QtGlobal>
#include <algorithm>
#include <array>

namespace meshdeck::fleet {

/// Counted in UTC, from 1970.
[[nodiscard]] inline std::uint16_t dayNumberOf(Instant time)
{
    return static_cast<std::uint16_t>(std::chrono::floor<std::chrono::days>(time).time_since_epoch().count());
}

/// Estimates how much has come in the last 24 hours, from the sums of two days: all of today's, and the share of
/// yesterday's that is still inside the 24 hours. Its owner keeps the number of the day.
template <typename Amount>
struct DailyCount {
    Amount today{};
    Amount yesterday{};

    void moveOn(int days)
    {
        if (days > 0)
            *this = {Amount{}, days == 1 ? today : Amount{}};
    }

    [[nodiscard]] double inDayBefore(Instant time, std::uint16_t ownDay) const
    {
        DailyCount moved = *this;
        moved.moveOn(dayNumberOf(time) - ownDay);
        const double share = std::chrono::duration<double>(time - std::chrono::floor<std::chrono::days>(time)) / 24h;
        return moved.today + (1 - share) * moved.yesterday;
    }
};

/// What the service counts for every device. The order is that of their metrics, and is stored.
enum class Trouble : std::uint8_t { Reboot, MissedReport, ParentChange };
constexpr std::size_t troubleCount = 3;

/// It counts up to 255 of each kind in a day.
struct Troubles {
    std::uint16_t day = 0;
    std::array<DailyCount<std::uint8_t>, troubleCount> counts;

    void add(const std::array<int, troubleCount>& more, Instant time)
    {
        for (std::size_t kind = 0; kind < troubleCount; ++kind) {
            counts[kind].moveOn(dayNumberOf(time) - day);
            counts[kind].today = static_cast<std::uint8_t>(std::min(counts[kind].today + more[kind], 255));
        }
        day = dayNumberOf(time);
    }

    [[nodiscard]] int inDayBefore(Instant time, Trouble kind) const
    {
        const DailyCount<std::uint8_t>& count = counts[static_cast<std::size_t>(kind)];
        return count.today + count.yesterday == 0 ? 0 : qRound(count.inDayBefore(time, day));
    }
};

} // namespace meshdeck::fleet
