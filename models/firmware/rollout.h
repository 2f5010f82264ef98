#pragma once

#include "models/api/rollout_state.h"
#include "models/firmware/delivery.h"
#include "models/firmware/health_gate.h"
#include "models/firmware/pan_scheduler.h"
#include "models/firmware/soak.h"
#include "models/query/filter.h"

namespace meshdeck::firmware {

/// A rollout as the store has it, or as it begins.
struct RolloutData {
    api::Rollout record;
    std::vector<MemberRecord> members;
    Content content;
};

/// One rollout that has not ended. The image goes to all of its devices together, which is what makes multicast
/// pay; the waves govern activation. rollout.cpp decides, rollout_editing.cpp changes the plan, and
/// rollout_progress.cpp reports.
class Rollout {
public:
    /// `wake` is told of each PAN whose scheduler may have new work.
    Rollout(const fleet::DeviceAccess& access, MulticastSafety& safety, RolloutData data, bool isStored,
            std::function<void(std::int32_t)> wake, Now now);
    Q_DISABLE_COPY_MOVE(Rollout)

    [[nodiscard]] const api::Rollout& record() const { return m_state->record; }
    [[nodiscard]] TargetTable& targetTable() const { return m_state->targetTable; }
    [[nodiscard]] PanScheduler& scheduler(std::int32_t pan) { return m_schedulers.at(pan); }

    void hear(std::uint32_t index, const fleet::Heard& heard);
    /// Gives the device's index if the rollout takes it in.
    std::optional<std::uint32_t> takeIn(const fleet::Device& device, Now now);
    /// `isFree` says whether a device is in no other rollout.
    Result<> control(const api::ControlRollout& request, const std::function<bool(Eui64)>& isFree, Now now);

    /// While nothing can be stored, it still cancels loads.
    void sendOnlyCancels(bool only);
    /// Halts, soaks, opens waves and ends as the counts and the time require.
    void review(Now now);
    /// Brings the record's counts up to date, and with `inFull` its forecast, which looks at every member.
    void report(Now now, bool inFull);
    [[nodiscard]] api::GetBlockMap::Reply blockMap() const;
    /// Those that it still has to send its image into.
    [[nodiscard]] std::vector<std::int32_t> pansInTransfer() const;

private:
    void addScheduler(std::int32_t pan, const PanTargets& targets, Now now);
    void replanAll();
    void setState(api::Rollout::State state, Now now);
    void revokeLoads(Now now);
    Result<> retry(const std::function<bool(Eui64)>& isFree, Now now);
    Result<> allowActivation(const api::ControlRollout& request, Now now);
    Result<> edit(const api::RolloutPlan& wanted, Now now);
    void regroupLaterWaves();
    [[nodiscard]] bool exceedsThreshold() const;
    bool promoteCanary();
    void wakeSchedulersWithLoads(Now now);
    void advanceWaves(Now now);
    void openNextWave(Now now);
    void setGates(Now now);
    void reportPhase(Now now);
    void reportForecast(Now now);

    std::shared_ptr<RolloutState> m_state;
    Soak m_soak{*m_state};
    HealthGate m_health{*m_state};
    std::map<std::int32_t, PanScheduler> m_schedulers;
    std::function<void(std::int32_t)> m_wake;
    std::optional<query::Filter> m_filter;
    bool m_awaitsApproval;
    Uptime m_nextPromotion{};
    Uptime m_nextWaking{};
};

} // namespace meshdeck::firmware
