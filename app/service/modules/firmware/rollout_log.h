#pragma once

#include "models/api/firmware.pb.h"

#include <map>

namespace meshdeck::service {

/// Logs a rollout's milestones: each change of its state, and each wave that opens.
class RolloutLog {
public:
    void note(const api::Rollout& rollout);

private:
    using Milestone = std::pair<api::Rollout::State, std::uint32_t>;

    std::map<std::uint32_t, Milestone> m_logged; ///< By rollout.
};

} // namespace meshdeck::service
