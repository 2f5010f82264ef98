#pragma once

#include "models/events/event_log.h"
#include "models/fleet/fleet.h"

#include <set>

namespace meshdeck::monitoring {

/// Sorts devices that are Down into incidents, one for each cause.
///
/// Devices behind a failed relay go Down in any order. So a device is only blamed itself once its parent has been
/// heard since, and it joins its parent's incident if that goes Down instead. The border router is the parent of the
/// first hop: it is heard when anything in its PAN is.
class Outages {
public:
    Outages(fleet::Fleet& fleet, events::EventLog& log, Now now);
    Q_DISABLE_COPY_MOVE(Outages)

    void noteDown(const fleet::Device& device, Now now);
    Deadline advance(Now now);

private:
    struct Incident {
        std::optional<Eui64> cause;      ///< Empty for a border router.
        std::optional<std::int32_t> pan; ///< Its number.
        std::set<Eui64> members;
        Deadline dissolveAt; ///< Once the cause is back, those that stay Down have another.
    };

    void hear(const fleet::Device& device, const fleet::Heard& heard);
    bool resolve(const fleet::Device& device, int depth, Now now);
    void resolveSilentPans(Now now);
    bool open(const fleet::Device& device, bool blamesRouter, Now now);
    void join(const fleet::Device& device, std::uint64_t incident);
    /// False once it is over.
    bool review(std::uint64_t id, Incident& incident, Now now);
    [[nodiscard]] api::Event describe(const Incident& incident) const;

    fleet::Fleet& m_fleet;
    events::EventLog& m_log;
    std::map<Eui64, Uptime> m_pending; ///< With the time at which it went Down.
    std::map<std::uint64_t, Incident> m_incidents;

    absl::flat_hash_map<std::int32_t, Uptime> m_panHeardAt;
    Uptime m_nextSweep{};
};

} // namespace meshdeck::monitoring
