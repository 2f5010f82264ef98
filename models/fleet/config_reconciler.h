#pragma once

#include "models/fleet/config_groups.h"
#include "models/fleet/csmp_client.h"
#include "models/fleet/liveness.h"

namespace meshdeck::fleet {

/// Gives devices the groups and settings that they lack (§3.5, §4.3.3).
class ConfigReconciler {
public:
    using Done = std::function<void(const Result<>&, Now)>;

    ConfigReconciler(Fleet& fleet, Liveness& liveness, CsmpClient& csmpClient, const Policy& policy,
                     const ConfigGroups& groups);

    [[nodiscard]] const ReportSubscription& subscriptionOf(const Device& device) const;

    /// For the answer to a registration: what the request does not show right. It is taken to arrive.
    void writeSetup(csmp::TlvWriter& payload, const Device& device, const DevicePayload& registration) const;
    void noteRegistration(Device& device, const DevicePayload& registration) const;

    /// Takes over the subscription that a report or an answer says the device holds.
    void noteSubscription(Device& device, const DevicePayload& decoded) const;
    /// Sends what a device lacks as it reports, since it is then known to be awake. What it refused is left alone.
    void noteReport(const Device& device, Now now);
    /// Sends what it lacks, also if it refused before. `done` may be called at once.
    void align(Eui64 eid, const Sender& sender, Done done, Now now);
    /// Call it before a device is sent another subscription, which it may adopt even if its answer is lost.
    void allowForSlowerPace(Eui64 eid, Now now);

private:
    void sendSetup(const Device& device, int attempts, const Sender& sender, const Done& done, Now now);
    void sendExtras(const Device& device, int attempts, const Sender& sender, const Done& done, Now now);
    [[nodiscard]] bool lacksSetup(const Device& device) const;
    [[nodiscard]] bool lacksExtras(const Device& device) const;

    Fleet& m_fleet;
    Liveness& m_liveness;
    CsmpClient& m_csmpClient;
    const Policy& m_policy;
    const ConfigGroups& m_groups;
};

} // namespace meshdeck::fleet
