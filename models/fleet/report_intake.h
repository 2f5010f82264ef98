#pragma once

#include "models/fleet/arrival.h"
#include "models/fleet/config_reconciler.h"
#include "models/fleet/csmp_client.h"
#include "models/fleet/liveness.h"

namespace meshdeck::fleet {

/// What a device says in TLV 44 when it turns down an answer or a request that is not confirmable.
struct Rejection {
    std::uint32_t code = 0;
    std::vector<std::uint32_t> tlvs;
    bool operator==(const Rejection&) const = default;
};

/// Takes in what devices post to `/c`: metrics reports, heartbeats and late answers (CSMP §4.4).
class ReportIntake {
public:
    ReportIntake(Fleet& fleet, Liveness& liveness, AirtimeScheduler& airtime, ConfigReconciler& reconciler,
                 Counters& counters);

    /// False if it is from no device that we know.
    bool take(const Arrival& post);

    std::function<void(const Device&, const Rejection&, Now)> onRejection;
    /// Told of every post, which may hold notices of power or events.
    std::function<void(const Device&, const DevicePayload&, Now)> onNotice;

private:
    [[nodiscard]] MessageKind kindOf(const Device& device, const DevicePayload& decoded) const;
    bool takeNotice(const Arrival& post);
    void noteRegular(const Device& device, Heard& heard);
    void noteRejection(const Device& device, const Arrival& post) const;

    Fleet& m_fleet;
    Liveness& m_liveness;
    AirtimeScheduler& m_airtime;
    ConfigReconciler& m_reconciler;
    Counters& m_counters;
};

} // namespace meshdeck::fleet
