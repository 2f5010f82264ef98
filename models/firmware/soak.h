#pragma once

#include "models/firmware/rollout_state.h"

namespace meshdeck::firmware {

/// The wait after a wave. It passes only when each of the wave's updated devices has sent a regular report on the new
/// image after the time was over, and so lasts as long as that takes.
class Soak {
public:
    explicit Soak(RolloutState& state) : m_state(state) {}

    /// Begins it for the open wave if need be, and fails the devices that do not stand it.
    bool hasPassed(Now now);
    void forget();

private:
    enum class Verdict { Passed, Awaited, Ended };

    [[nodiscard]] Duration length() const;
    Verdict judge(std::uint32_t index, Now now);
    Verdict judgeSilence(std::uint32_t index, const fleet::Device& device, Now now);
    void askForImage(std::uint32_t index, Now now);

    RolloutState& m_state;
    Uptime m_nextCheck{};
};

} // namespace meshdeck::firmware
