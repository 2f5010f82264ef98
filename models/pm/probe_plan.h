#pragma once

#include "models/api/paths.pb.h"
#include "models/base/time.h"
#include "models/keyring/keyring.h"
#include "models/keyring/route.h"
#include "models/protocol/coap/uri.h"

namespace meshdeck::pm {

/// A probe's wishes, checked.
struct ProbePlan : keyring::ServerRoute {
    static constexpr std::uint32_t maxIntervalMillis = 86'400'000;

    Duration interval{};

    static Result<ProbePlan> of(const api::Probe& probe, const keyring::Keyring& keyring);

    /// Retransmission would hide loss. A confirmable request is sent once, and tells of a closed port. But it cannot
    /// be called back within DTLS, and a proxy would retransmit it.
    [[nodiscard]] bool isConfirmable() const { return !proxy && !target.isSecure; }
};

} // namespace meshdeck::pm
