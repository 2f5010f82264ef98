#pragma once

#include "app/cli/framework/invocation.h"
#include "models/api/firmware.pb.h"

namespace meshdeck::cli {

void printRollout(const Invocation& invocation, const api::Rollout& rollout);

/// Attaches to the service, or else runs one that listens, since a rollout needs its devices' reports.
Result<> connectToWait(Invocation& invocation);

/// Shows progress on standard error until the rollout ends, halts or is paused, and then prints it.
/// Fails unless every device succeeded.
Result<> waitForRollout(Invocation& invocation, std::uint32_t id);

} // namespace meshdeck::cli
