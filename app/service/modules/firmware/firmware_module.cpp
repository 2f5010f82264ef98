#include "app/service/modules/firmware/firmware_module.h"

#include "app/net/addresses.h"
#include "app/service/modules/firmware/rollout_log.h"
#include "models/api/topics.h"
#include "models/monitoring/rollout_alarms.h"
#include "models/store/firmware_tables.h"

namespace meshdeck::service {

namespace {

void storeChange(FirmwareModule& subject, firmware::RolloutChange change, Batch& batch)
{
    api::Router& router = subject.context.router;
    batch.afterAttempt.emplace_back([&subject, &router, record = change.record](const Result<>& stored) {
        if (stored)
            return;
        router.post([&subject, record] { subject.unstored[record.id()] = record; });
        router.announce(api::topic::firmware);
    });
    batch.afterCommit.emplace_back([&subject, &router, id = change.record.id()] {
        router.post([&subject, id] { subject.unstored.erase(id); });
        router.announce(api::topic::firmware);
    });
    batch.writes.emplace_back(
        [change = std::move(change)](store::Database& database) { return store::saveRollout(database, change); });
}

} // namespace

const api::Rollout& FirmwareModule::asItIs(const api::Rollout& stored) const
{
    const auto newer = unstored.find(stored.id());
    return newer == unstored.end() ? stored : newer->second;
}

void FirmwareModule::withSituation(std::function<void(const firmware::Situation&)> then) const
{
    const fleet::Policy& policy = context.csmp.nms().policy();
    const auto multicastOf = [policy](const fleet::Device& device) {
        return policy.multicastOf(device, net::interfaceIndex);
    };
    context.router.post([then = std::move(then),
                         situation = firmware::Situation{context.devices, engine.claims(), multicastOf,
                                                         policy.answerTimeout, wallClock(), context.csmp.nms().groups(),
                                                         context.csmp.nms().fleet().profiles()}] { then(situation); });
}

firmware::RolloutEngine::Sending FirmwareModule::sending() const
{
    using enum firmware::RolloutEngine::Sending;
    if (!context.csmp.listening())
        return Nothing;
    return context.store.problem() ? OnlyCancels : Everything;
}

Result<api::Rollout> FirmwareModule::start(firmware::RolloutData data)
{
    if (data.content) { // In case it was removed since it was read.
        context.worker.write([image = data.record.image(), content = data.content](store::Database& database) {
            return store::saveImage(database, image, *content);
        });
    }
    return engine.start(std::move(data), context.worker.now());
}

void serveFirmware(Context& context)
{
    const auto opened = store::loadRollouts(context.reader).map([&](firmware::StoredRollouts stored) {
        return std::make_shared<FirmwareModule>(context, std::move(stored));
    });
    if (!opened)
        context.startFailure = opened.error();
    if (context.startFailure) // Then the event log may be missing too.
        return;
    context.worker.addStep([subject = *opened, alarms = monitoring::RolloutAlarms(*context.events),
                            log = RolloutLog()](Now now, Batch& batch) mutable {
        const Deadline next = subject->engine.advance(now, subject->sending());
        for (firmware::RolloutChange& change : subject->engine.takeChanges()) {
            alarms.note(change.record, now);
            log.note(change.record);
            storeChange(*subject, std::move(change), batch);
        }
        return next;
    });
    for (const auto serve : {serveImages, serveRolloutQueries, serveRolloutCommands})
        serve(*opened);
}

} // namespace meshdeck::service
