#pragma once

#include "app/cli/framework/command.h"
#include "models/api/firmware.pb.h"

namespace meshdeck::cli {

/// The options that describe a rollout. Each one that is given changes a plan, which may be a saved or a running one.
class PlanOptions {
public:
    /// Those that can still be changed once a rollout has started.
    void declareChangeable(CLI::App& command);
    void declareFixed(CLI::App& command);

    [[nodiscard]] Result<api::RolloutPlan> appliedTo(api::RolloutPlan plan) const;

private:
    using Plan = api::RolloutPlan;

    template <typename Value, typename Change>
    CLI::Option* add(CLI::App& command, const char* name, const QString& description, Change change);
    CLI::Option* addText(CLI::App& command, const char* name, std::string* (Plan::*field)(), const char* shape,
                         const QString& description);
    void addDuration(CLI::App& command, const char* name, void (Plan::*set)(std::uint32_t), const QString& description);
    /// `--name=false` switches it off.
    void addFlag(CLI::App& command, const char* name, void (Plan::*set)(bool), const QString& description);

    std::vector<std::function<void(Plan&)>> m_changes;
    std::string m_activation; ///< It is read last, in the plan's zone.
};

} // namespace meshdeck::cli
