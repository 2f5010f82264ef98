#pragma once

#include "app/service/modules/firmware/rollout_log.h"
#include "app/service/modules/named_records.h"
#include "app/service/runtime/transaction.h"
#include "app/service/transport/csmp_endpoint.h"
#include "models/events/stream_entries.h"
#include "models/firmware/preparation.h"
#include "models/monitoring/fleet_monitor.h"
#include "models/monitoring/rollout_alarms.h"

namespace meshdeck::service {

/// Joins the rollout engine to the store, the alarms and the log. It lives on the worker thread.
class FirmwareModule final : public Module {
public:
    FirmwareModule(Runtime& runtime, CsmpEndpoint& csmp, monitoring::FleetMonitor& monitor,
                   firmware::StoredRollouts stored);

    Deadline step(Now now, Batch& batch);
    void expectRestartOf(const firmware::MemberRecord& member, Now now);
    Result<api::Rollout> start(firmware::RolloutData data, Transaction& transaction);
    [[nodiscard]] bool reachesDevices() const { return m_csmp.listening().has_value(); }

    /// These two are for the view thread.
    /// The rollout as it is, also where the store has failed to take its changes.
    [[nodiscard]] const api::Rollout& asItIs(const api::Rollout& stored) const;
    /// Fetches from the worker what a plan is judged against, and goes on with it on the view thread.
    void withSituation(const ReadView& view, std::function<void(const firmware::Situation&, const ReadView&)> then);

    firmware::RolloutEngine engine;
    NamedRecords<api::SavedPlan> savedPlans{store::RecordKind::Plan, 200};

private:
    [[nodiscard]] firmware::RolloutEngine::Sending sending() const;
    void submit(firmware::RolloutChange change, Batch& batch);

    Runtime& m_runtime;
    CsmpEndpoint& m_csmp;
    monitoring::FleetMonitor& m_monitor;
    RolloutLog m_log;
    events::RolloutEntries m_streamEntries;
    std::map<std::uint32_t, api::Rollout> m_unstored; ///< For the view thread.
};

void addImages(Runtime& runtime, FirmwareModule& subject);
void addRolloutQueries(Runtime& runtime, FirmwareModule& subject);
void addRolloutCommands(Runtime& runtime, FirmwareModule& subject);
Result<> addSavedPlans(Runtime& runtime, FirmwareModule& subject);

} // namespace meshdeck::service
