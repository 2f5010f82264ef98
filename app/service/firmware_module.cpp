#include "app/service/firmware_module.h"

#include "app/net/addresses.h"
#include "models/api/topics.h"
#include "models/monitoring/rollout_alarms.h"
#include "models/store/firmware_tables.h"

namespace meshdeck::service {

namespace {

void storeChange(FirmwareModule& desk, firmware::RolloutChange change, Batch& batch)
{
    api::Router& router = desk.context.router;
    batch.afterAttempt.emplace_back([&desk, &router, record = change.record](const Result<>& stored) {
        if (stored)
            return;
        router.post([&desk, record] { desk.unstored[record.id()] = record; });
        router.announce(api::topic::firmware);
    });
    batch.afterCommit.emplace_back([&desk, &router, id = change.record.id()] {
        router.post([&desk, id] { desk.unstored.erase(id); });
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
    context.worker.addStep(
        [desk = *opened, alarms = monitoring::RolloutAlarms(*context.events)](Now now, Batch& batch) mutable {
            const Deadline next = desk->engine.advance(now, desk->sending());
            for (firmware::RolloutChange& change : desk->engine.takeChanges()) {
                alarms.note(change.record, now);
                storeChange(*desk, std::move(change), batch);
            }
            return next;
        });
    for (const auto serve : {serveImages, serveRolloutQueries, serveRolloutCommands})
        serve(*opened);
}

} // namespace meshdeck::service
