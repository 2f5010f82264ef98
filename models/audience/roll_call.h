#pragma once

#include "models/api/roll_calls.pb.h"
#include "models/fleet/airtime_scheduler.h"
#include "models/fleet/fleet.h"
#include "models/observe/observable_resource.h"

#include <set>

/// Who hears the values that the service publishes.
namespace meshdeck::audience {

/// Asks a group for confirmations round after round, and notes which devices send one. The draft cannot ask a chosen
/// device: each listener draws by itself whether to confirm (§5.1). "The roll call" in docs/observations.md has the
/// rules.
class RollCall {
public:
    struct Plan {
        api::StartRollCall request;
        std::vector<Eui64> devices;                     ///< Those that match the filter, in ascending order.
        std::map<std::int32_t, std::uint32_t> panSizes; ///< Of all PANs, since any device may listen.
    };

    RollCall(Plan plan, const fleet::Fleet& fleet, fleet::AirtimeScheduler& airtime, const observe::Config& config,
             observe::ObservableResource& resource, Now now);
    Q_DISABLE_COPY_MOVE(RollCall)

    Deadline advance(observe::ObservableResource& resource, Now now);
    /// It sends no further round, and only waits for the confirmations that are on their way.
    void stop() { m_lastRoundBy = {}; }

    [[nodiscard]] bool hasEnded() const { return m_record.has_ended_ms(); }
    [[nodiscard]] api::GetRollCall::Reply results(const api::GetRollCall& request) const;

private:
    void noteConfirmation(const IpAddress& address);
    void noteUnicast(const observe::ObservableResource& resource);
    void setAnswer(const fleet::Device* device, api::RollCall::Answer answer);
    [[nodiscard]] bool wantsRound(const observe::ObservableResource& resource, Now now) const;
    void planRound(double estimate, Now now);
    /// Empty once every PAN has given the round its turn.
    Deadline payForRound(Now now);
    [[nodiscard]] fleet::Sender sender() const;

    Plan m_plan;
    const fleet::Fleet& m_fleet;
    fleet::AirtimeScheduler& m_airtime;
    const observe::Config& m_config;
    api::RollCall m_record;
    std::vector<std::uint8_t> m_answers; ///< In the order of the plan's devices.
    std::array<std::uint32_t, api::RollCall::Answer_ARRAYSIZE> m_counts{};
    std::set<IpAddress> m_otherAddresses;
    std::optional<int> m_divider;            ///< Of the round that is planned.
    std::map<std::int32_t, double> m_unpaid; ///< Its listeners in each PAN that has not given its turn yet.
    Deadline m_askedAt;
    Uptime m_lastRoundBy;
};

} // namespace meshdeck::audience
