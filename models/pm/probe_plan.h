#pragma once

#include "models/api/paths.pb.h"
#include "models/base/time.h"
#include "models/coap/uri.h"
#include "models/keyring/keyring.h"

namespace meshdeck::pm {

/// A probe's wishes, checked.
struct ProbePlan {
    static constexpr std::uint32_t maxIntervalMillis = 86'400'000;

    coap::Uri target;
    std::optional<coap::Uri> proxy;
    Duration interval{};

    static Result<ProbePlan> of(const api::Probe& probe, const keyring::Keyring& keyring);

    [[nodiscard]] const coap::Uri& firstHop() const { return proxy ? *proxy : target; }
    /// Retransmission would hide loss. A confirmable request is sent once, and tells of a closed port. But it cannot
    /// be called back within DTLS, and a proxy would retransmit it.
    [[nodiscard]] bool isConfirmable() const { return !proxy && !target.isSecure; }
};

} // namespace meshdeck::pm
