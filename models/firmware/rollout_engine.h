#pragma once

#include "models/api/plans.pb.h"
#include "models/firmware/rollout.h"
#include "models/firmware/targets.h"

namespace meshdeck::firmware {

/// What is to be stored of one rollout.
struct RolloutChange {
    api::Rollout record;
    std::vector<std::pair<std::uint32_t, MemberRecord>> members; ///< With their positions.
};

/// What the store gives back.
struct StoredRollouts {
    std::vector<RolloutData> open;
    std::vector<api::Rollout> ended; ///< The recent ones. Their devices may hold parts of their images.
    std::uint32_t lastId = 0;
};

/// Runs all rollouts that have not ended, and paces their packets into each PAN.
/// What it sends must not leave before its changes are stored, which the manager's outbox sees to.
class RolloutEngine {
public:
    static constexpr std::size_t maxRollouts = 64;

    RolloutEngine(const fleet::DeviceAccess& access, fleet::MulticastOf multicastOf, StoredRollouts stored, Now now);
    Q_DISABLE_COPY_MOVE(RolloutEngine)

    /// Gives the rollout its number. Devices that another has taken since the survey are left out.
    Result<api::Rollout> start(RolloutData data, Now now);
    /// `ended` is the rollout from the store, for one that is no longer here.
    Result<api::Rollout> control(const api::ControlRollout& request, std::optional<RolloutData> ended, Now now);

    [[nodiscard]] const Rollout* find(std::uint32_t id) const;
    [[nodiscard]] RolloutByDevice claims() const;
    [[nodiscard]] api::ListSharedPans::Reply sharedPans() const;
    [[nodiscard]] std::optional<std::uint32_t> userOf(const std::string& imageHash) const;

    enum class Sending {
        Nothing,     ///< The service cannot hear devices.
        OnlyCancels, ///< It cannot store what it sends.
        Everything,
    };
    Deadline advance(Now now, Sending sending);
    std::vector<RolloutChange> takeChanges() { return std::exchange(m_changes, {}); }

private:
    using SchedulerId = std::pair<std::uint32_t, std::int32_t>; ///< Rollout and PAN.
    using Micros = std::chrono::microseconds;

    struct MemberRef {
        std::uint32_t rollout = 0;
        std::uint32_t index = 0;
    };
    struct Entry {
        std::unique_ptr<Rollout> rollout;
        std::string stored; ///< The record as it was last stored.
        Uptime nextReport{};
        Uptime nextFullReport{};
    };
    struct Turn {
        Micros time{};
        bool hasSlot = false; ///< In its PAN's lane.
    };

    Rollout& adopt(RolloutData data, bool isStored, Now now);
    void claim(const Rollout& rollout);
    void release(const Rollout& rollout, bool onlyDone);
    void hear(const fleet::Device& device, const fleet::Heard& heard);
    [[nodiscard]] Micros slotLength(Rollout& rollout, std::int32_t pan) const;
    void planTurns(Now now);
    void takeTurns(Now now);
    void noteChanges(Entry& entry, Now now);

    fleet::DeviceAccess m_access;
    MulticastSafety m_safety;
    std::uint32_t m_lastId;
    std::map<std::uint32_t, Entry> m_rollouts;
    absl::flat_hash_map<Eui64, MemberRef> m_seats;
    std::vector<RolloutChange> m_changes;

    std::set<SchedulerId> m_woken;
    std::map<SchedulerId, Turn> m_turns;
    std::set<std::pair<Micros, SchedulerId>> m_queue;
    std::map<std::int32_t, Micros> m_laneFreeAt; ///< By PAN. Rollouts in one PAN take turns.
};

} // namespace meshdeck::firmware
