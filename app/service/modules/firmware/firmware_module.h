#pragma once

#include "app/service/context.h"
#include "models/firmware/preparation.h"

namespace meshdeck::service {

/// What the firmware handlers share: the engine, which lives on the worker thread, and the ways to it.
struct FirmwareModule {
    FirmwareModule(Context& service, firmware::StoredRollouts stored)
        : context(service),
          engine(service.csmp.nms(), service.csmp.multicastOf(), std::move(stored), service.worker.now())
    {
    }

    Context& context;
    firmware::RolloutEngine engine;
    /// For the API thread: rollouts as they are, where the store has failed to take their changes.
    std::map<std::uint32_t, api::Rollout> unstored;

    /// On the API thread.
    [[nodiscard]] const api::Rollout& asItIs(const api::Rollout& stored) const;
    /// On the worker thread: takes what a plan is judged against, and goes on with it on the API thread.
    void withSituation(std::function<void(const firmware::Situation&)> then) const;
    /// These two are for the worker thread.
    [[nodiscard]] firmware::RolloutEngine::Sending sending() const;
    Result<api::Rollout> start(firmware::RolloutData data);
};

void serveImages(const std::shared_ptr<FirmwareModule>& subject);
void serveRolloutQueries(const std::shared_ptr<FirmwareModule>& subject);
void serveRolloutCommands(const std::shared_ptr<FirmwareModule>& subject);

} // namespace meshdeck::service
