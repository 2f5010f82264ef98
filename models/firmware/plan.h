#pragma once

#include "models/api/firmware.pb.h"
#include "models/base/calendar.h"
#include "models/fleet/device_profile.h"

namespace meshdeck::firmware {

using fleet::maxBlockSize;

/// The plan with its defaults filled in, or what is wrong with it.
Result<api::RolloutPlan> completePlan(api::RolloutPlan plan, const api::Image& image, Instant now);

std::uint32_t blockCount(std::uint32_t imageSize, std::uint32_t blockSize);

/// The size nearest to the wanted one that is safe for a device with this profile.
std::uint32_t blockSizeFor(const fleet::DeviceProfile& profile, std::uint32_t imageSize, std::uint32_t wanted);
/// The same for devices of several profiles. If no size suits them all, it is the wanted one, and each device that
/// cannot take it gets a size of its own by unicast.
std::uint32_t blockSizeForAll(const std::vector<fleet::DeviceProfile>& profiles, std::uint32_t imageSize,
                              std::uint32_t wanted);

/// How many devices each wave has. The first is the canary; the others may be empty.
std::vector<std::uint32_t> waveSizes(const api::RolloutPlan& plan, std::uint32_t devices);

/// How long a wave soaks at the least. `reportInterval` is that of its devices.
Duration soakLength(const api::RolloutPlan& plan, std::size_t wave, Duration reportInterval);

/// When a complete plan allows what.
class Timetable {
public:
    explicit Timetable(const api::RolloutPlan& plan);

    [[nodiscard]] const WeeklyWindow& hours() const { return m_hours; }
    [[nodiscard]] const WeeklyWindow& window() const { return m_window; }
    /// The present or next span in which the image may be sent.
    [[nodiscard]] Span hoursFrom(Instant time) const;
    /// The first whole second from `time` on at which a device may load. Empty until the operator says so.
    [[nodiscard]] std::optional<Instant> activationFrom(Instant time) const;

    /// For a device that loads from half to twice the lead after it is told to.
    struct ShortLoad {
        Instant sendAt;
        Duration lead{}; ///< Less than was wanted if the window is too short for that.
    };
    /// The first chance, from `time` on, to send such a load so that the device restarts well inside the window.
    [[nodiscard]] std::optional<ShortLoad> shortLoadFrom(Instant time, Duration lead) const;

private:
    /// Working a span out takes a hundred zone look-ups, and the answer holds until it ends.
    struct Remembered {
        Instant asked;
        Span span;
        Span spanFrom(const WeeklyWindow& window, Instant time);
    };

    WeeklyWindow m_hours;
    WeeklyWindow m_window;
    std::optional<Instant> m_notBefore; ///< Empty for manual activation.
    mutable Remembered m_lastHours;
    mutable Remembered m_lastWindow;
};

} // namespace meshdeck::firmware
