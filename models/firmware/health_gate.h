#pragma once

#include "models/firmware/health_comparison.h"
#include "models/firmware/rollout_state.h"

namespace meshdeck::firmware {

/// For an entry of a plan's `health_fields`. It gives the field's ID too.
[[nodiscard]] Result<std::pair<std::uint32_t, HealthComparison::Field>>
findHealthField(const std::string& text, const fleet::AddedFields& added);

/// Feeds a rollout's reports into a `HealthComparison`, and keeps the record's `health` up to date.
/// What it has gathered is not stored. After a restart the stored verdict stands until there is a new one.
class HealthGate {
public:
    explicit HealthGate(RolloutState& state) : m_state(state) {}

    /// Once the rollout has its members.
    void chooseDevices();
    void hear(std::uint32_t index, const fleet::Heard& heard);
    /// Judges anew from time to time.
    void review(Now now);
    /// For a wave that is otherwise done. It judges at once, and tells whether the next wave may open.
    bool letsWavePass(Now now);

    /// One that is clearly worse, and that the operator has not accepted. Null if there is none.
    [[nodiscard]] const api::Health::Measure* reasonToHalt() const;
    /// The operator has seen all that is worse by now.
    void acceptAll();

private:
    /// What a device's last regular report has said.
    struct LastReport {
        Uptime time{};
        Instant registeredAt;
        Seconds interval{};
        std::uint64_t parent = 0;
        std::optional<fleet::DevicePayload::Traffic> traffic;
        bool followedRegistration = false;
    };
    struct Watched {
        std::uint32_t index = 0;
        std::optional<LastReport> last;
    };

    [[nodiscard]] HealthComparison::Role roleOf(const Watched& watched) const;
    [[nodiscard]] static HealthComparison::Interval between(const LastReport& last, const LastReport& next,
                                                            const fleet::DevicePayload& report);
    void judge(Now now);

    RolloutState& m_state;
    HealthComparison m_comparison;
    std::vector<std::uint32_t> m_fieldIds; ///< In the order of the comparison.
    std::vector<Watched> m_watched; ///< By their numbers in the comparison, and so in the order of their indexes.
    Seconds m_longestInterval{};
    Uptime m_nextJudgement{};
};

} // namespace meshdeck::firmware
