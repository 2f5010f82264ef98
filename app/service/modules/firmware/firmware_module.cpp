#include "app/service/modules/firmware/firmware_module.h"

#include "app/net/addresses.h"
#include "app/service/modules/firmware/firmware.h"
#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/firmware/restarts.h"
#include "models/store/firmware_tables.h"
#include "models/store/stream_tables.h"

namespace meshdeck::service {

FirmwareModule::FirmwareModule(Runtime& runtime, CsmpEndpoint& csmp, monitoring::FleetMonitor& monitor,
                               firmware::StoredRollouts stored)
    : engine(csmp.nms().deviceAccess(), csmp.multicastOf(), std::move(stored), runtime.now()), m_runtime(runtime),
      m_csmp(csmp), m_monitor(monitor)
{
}

void FirmwareModule::expectRestartOf(const firmware::MemberRecord& member, Now now)
{
    firmware::announceRestart(member, m_csmp.nms().fleet(), now,
                              [this](Eui64 eid, Uptime until) { m_monitor.silences.expectRestart(eid, until); });
}

Deadline FirmwareModule::step(Now now, Batch& batch)
{
    const Deadline next = engine.advance(now, sending());
    for (firmware::RolloutChange& change : engine.takeChanges()) {
        monitoring::updateRolloutAlarm(m_monitor.log, change.record, now);
        for (const auto& [position, member] : change.members)
            expectRestartOf(member, now);
        m_log.note(change.record);
        if (const auto entry = m_streamEntries.of(change.record, m_monitor.log, now))
            batch.writes.emplace_back(
                [entry = *entry](store::Database& database) { return store::appendToStream(database, entry); });
        submit(std::move(change), batch);
    }
    return next;
}

void FirmwareModule::submit(firmware::RolloutChange change, Batch& batch)
{
    batch.afterAttempt.emplace_back([this, record = change.record](const Result<>& stored) {
        if (stored)
            return;
        m_runtime.onViewThread([this, record](const ReadView&) { m_unstored[record.id()] = record; });
        m_runtime.announce(api::topic::firmware);
    });
    batch.afterCommit.emplace_back([this, id = change.record.id()] {
        m_runtime.onViewThread([this, id](const ReadView&) { m_unstored.erase(id); });
        m_runtime.announce(api::topic::firmware);
    });
    batch.writes.emplace_back(
        [change = std::move(change)](store::Database& database) { return store::saveRollout(database, change); });
}

const api::Rollout& FirmwareModule::asItIs(const api::Rollout& stored) const
{
    const auto newer = m_unstored.find(stored.id());
    return newer == m_unstored.end() ? stored : newer->second;
}

void FirmwareModule::withSituation(const ReadView& view,
                                   std::function<void(const firmware::Situation&, const ReadView&)> then)
{
    // The worker only passes the reference to the view's devices on.
    const auto gather = [this, &devices = view.devices] {
        fleet::Nms& nms = m_csmp.nms();
        const auto multicastOf = [policy = nms.policy()](const fleet::Device& device) {
            return policy.multicastOf(device, net::interfaceIndex);
        };
        return firmware::Situation{devices,
                                   engine.claims(),
                                   multicastOf,
                                   nms.policy().answerTimeout,
                                   wallClock(),
                                   nms.groups(),
                                   nms.fleet().profiles(),
                                   nms.airtime().capacities(m_runtime.now().running),
                                   nms.areas(),
                                   nms.fleet().fields()};
    };
    m_runtime.askWorker(gather, std::move(then));
}

firmware::RolloutEngine::Sending FirmwareModule::sending() const
{
    using enum firmware::RolloutEngine::Sending;
    if (!reachesDevices())
        return Nothing;
    return m_runtime.storeThread().isBehind() ? OnlyCancels : Everything;
}

Result<api::Rollout> FirmwareModule::start(firmware::RolloutData data, Transaction& transaction)
{
    if (data.content) { // In case it was removed since it was read.
        transaction.write([image = data.record.image(), content = data.content](store::Database& database) {
            return store::saveImage(database, image, *content);
        });
    }
    std::vector<events::AuditedDevice> audited;
    audited.reserve(data.members.size());
    const QString version = toText(data.record.image().version());
    for (const firmware::MemberRecord& member : data.members)
        audited.push_back({member.eid, {{QStringLiteral("firmware"), member.previousVersion, version}}});
    transaction.noteDevices(std::move(audited));
    return engine.start(std::move(data), transaction.now());
}

Result<> addFirmware(Runtime& runtime, CsmpEndpoint& csmp, monitoring::FleetMonitor& monitor)
{
    auto stored = store::loadRollouts(runtime.viewAtStart().database);
    if (!stored)
        return fail(stored);
    std::vector<firmware::MemberRecord> activating;
    for (const firmware::RolloutData& rollout : stored->open)
        std::ranges::copy_if(rollout.members, std::back_inserter(activating), [](const firmware::MemberRecord& member) {
            return member.stage == firmware::Stage::Activating;
        });
    auto& subject = runtime.add<FirmwareModule>(runtime, csmp, monitor, std::move(*stored));
    for (const firmware::MemberRecord& member : activating)
        subject.expectRestartOf(member, runtime.now());
    runtime.worker().addStep([&subject](Now now, Batch& batch) { return subject.step(now, batch); });
    addImages(runtime, subject);
    addRolloutQueries(runtime, subject);
    addRolloutCommands(runtime, subject);
    return addSavedPlans(runtime, subject);
}

} // namespace meshdeck::service
