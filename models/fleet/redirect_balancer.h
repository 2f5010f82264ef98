#pragma once

#include "models/fleet/csmp_client.h"
#include <absl/container/flat_hash_map.h>

namespace meshdeck::fleet {

/// Moves devices between the services that share a database, with NMSRedirectRequest (§4.3).
///
/// The devices are taken in turn, at the pace at which they report, and each is sent a request. One whose profile
/// allows it is also redirected in the answer to its registration.
class RedirectBalancer {
public:
    static constexpr int maxAttempts = 3;
    static constexpr std::size_t leastPerSecond = 20;

    /// A service that runs and is not being drained.
    struct Destination {
        std::uint16_t number = 0;
        std::string url; ///< Empty if it keeps its devices but cannot be given any.
        bool operator==(const Destination&) const = default;
    };
    struct Plan {
        std::vector<Destination> destinations;
        bool spreads = false; ///< Otherwise only devices whose service is not among them are moved.
        bool operator==(const Plan&) const = default;
    };

    RedirectBalancer(const Fleet& fleet, CsmpClient& csmpClient, const Policy& policy)
        : m_fleet(fleet), m_csmpClient(csmpClient), m_policy(policy)
    {
    }
    Q_DISABLE_COPY_MOVE(RedirectBalancer)

    void follow(Plan plan);
    /// The URL to which a device is to be redirected now, which counts as an attempt. Empty if it is to stay.
    std::string takeAttempt(const Device& device);
    Deadline advance(Now now);

private:
    /// Null if it is to stay.
    [[nodiscard]] const Destination* destinationOf(const Device& device) const;
    bool redirect(const Device& device, Now now);

    const Fleet& m_fleet;
    CsmpClient& m_csmpClient;
    const Policy& m_policy;
    Plan m_plan;
    absl::flat_hash_map<Eui64, int> m_attempts;
    Slot m_cursor = 0;
    Uptime m_due{};
};

} // namespace meshdeck::fleet
