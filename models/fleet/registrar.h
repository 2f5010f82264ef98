#pragma once

#include "models/fleet/arrival.h"
#include "models/fleet/config_reconciler.h"
#include "models/fleet/liveness.h"
#include "models/fleet/traffic.h"
#include "models/fleet/waiting_list.h"
#include "models/protocol/coap/message.h"
#include "models/protocol/csmp/signing.h"

namespace meshdeck::fleet {

/// Admits devices and answers their registrations (CSMP §4.3).
class Registrar {
public:
    using Random = std::function<std::uint64_t()>;

    struct Answer {
        coap::Code code{};
        Bytes payload; ///< If there is one, it is yet to be signed.
        bool isForNextKey = false;
    };

    Registrar(Fleet& fleet, Liveness& liveness, const ConfigReconciler& reconciler, const Policy& policy,
              Counters& counters, Random random);

    /// The answer omits whatever the device already has right.
    [[nodiscard]] Result<Answer> answer(const Arrival& registration);

    [[nodiscard]] WaitingList& waiting() { return m_waiting; }

    /// Gives the URL of the service at which a device should register instead, or nothing. May be null.
    std::function<std::string(const Device&)> betterServiceFor;

private:
    [[nodiscard]] std::string redirectFor(const Device& device) const;
    [[nodiscard]] Bytes setupFor(const Device& device, const Arrival& registration);

    Fleet& m_fleet;
    Liveness& m_liveness;
    const ConfigReconciler& m_reconciler;
    const Policy& m_policy;

    Counters& m_counters;
    Random m_random;
    WaitingList m_waiting;
};

} // namespace meshdeck::fleet
