#pragma once

#include "models/fleet/fleet.h"

#include <queue>

namespace meshdeck::fleet {

/// Marks a device Down when it has missed three reports.
///
/// A device sends each report at a random moment in the second half of its interval (§4.4). The third report after
/// one that arrived is therefore due within 3.5 intervals, or within 4 after the one that follows registration.
class Liveness {
public:
    enum class Since { Registration, Report };

    Liveness(Fleet& fleet, Now start);

    void heardFrom(Device& device, Since since, Now now);
    /// Its pace may have become slower: gives it the time that it would have after a report now.
    void extend(Device& device, Now now);

    /// The service could not hear until now. Each device gets at least one whole chance to report from here.
    void startGracePeriod(Now now) { m_hearingSince = now.running; }

    void advance(Now now);
    [[nodiscard]] Deadline deadline() const;

    std::function<void(const Device&, Now)> onDown;

private:
    using Check = std::pair<Uptime, Eui64>;

    void checkAt(Device& device, Uptime time);

    Fleet& m_fleet;
    Uptime m_hearingSince;
    // One live entry for each device. A report only moves `downAt`; the entry follows when it comes up.
    std::priority_queue<Check, std::vector<Check>, std::greater<>> m_checks;
};

/// How often the device should be heard from.
[[nodiscard]] Duration paceOf(const Device& device);

} // namespace meshdeck::fleet
