#pragma once

#include "models/base/result.h"

#include <chrono>
#include <optional>

namespace meshdeck {

using namespace std::chrono_literals;

using Duration = std::chrono::milliseconds;
using Seconds = std::chrono::seconds;
using Micros = std::chrono::microseconds;

/// Time on the wall clock, which can jump.
using Instant = std::chrono::sys_time<Duration>;

/// How long the service has run, summed over all its starts. It never jumps and stands still while the service
/// is stopped, so every deadline is measured on it.
using Uptime = Duration;

/// The time as an engine receives it.
struct Now {
    Instant wall;
    Uptime running{};
    Micros fraction{}; ///< Of the millisecond after `running`.

    [[nodiscard]] Now operator+(Duration later) const { return {wall + later, running + later, fraction}; }
    /// For timing packets.
    [[nodiscard]] Micros precise() const { return running + fraction; }
};

/// When an engine next wants to run; empty for never.
using Deadline = std::optional<Uptime>;

[[nodiscard]] inline Deadline earliest(Deadline a, Deadline b)
{
    return a && (!b || *a < *b) ? a : b;
}

[[nodiscard]] inline std::int64_t unixMillis(Instant time)
{
    return time.time_since_epoch().count();
}

[[nodiscard]] inline std::int64_t unixSeconds(Instant time)
{
    return std::chrono::floor<Seconds>(time).time_since_epoch().count();
}

[[nodiscard]] inline Instant fromUnixMillis(std::int64_t millis)
{
    return Instant(Duration(millis));
}

/// For wiring and views. Engines are given the time instead.
[[nodiscard]] Instant wallClock();

/// Reads `90s`, `15m`, `1.5h`, `2d`, `1w` or `1h30m`.
[[nodiscard]] Result<Duration> parseDuration(const QString& text);

/// The two largest units: `45 s`, `2 h 5 min`.
[[nodiscard]] QString formatDuration(Duration duration);

/// `just now`, `5 min ago`, `in 2 h`.
[[nodiscard]] QString formatRelative(Instant time, Instant now);

/// Local date and time with the zone.
[[nodiscard]] QString formatAbsolute(Instant time);

} // namespace meshdeck
