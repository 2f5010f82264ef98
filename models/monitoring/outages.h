#pragma once

#include "models/events/event_log.h"
#include "models/fleet/fleet.h"
#include "models/monitoring/incident_book.h"

#include <set>

namespace meshdeck::monitoring {

/// Sorts devices that are Down into incidents, one for each cause.
///
/// Devices behind a failed relay go Down in any order. So a device is only blamed itself once its parent has been
/// heard since, and it joins its parent's incident if that goes Down instead. The border router is the parent of the
/// first hop: it is heard when anything in its PAN is.
class Outages {
public:
    Outages(fleet::Fleet& fleet, events::EventLog& log, const std::vector<api::Incident>& stored, Now now);
    Q_DISABLE_COPY_MOVE(Outages)

    void noteDown(const fleet::Device& device, Now now);
    /// These two give whether it is news.
    bool notePowerLoss(const fleet::Device& device, Instant lostAt);
    bool notePowerBack(const fleet::Device& device);
    Deadline advance(Now now);

    IncidentBook book;
    /// Whether a device is known to be alive although it is Down, and has an alarm that says why. It then opens no
    /// incident. May be null.
    std::function<bool(Eui64)> isExplained;

private:
    struct Incident {
        std::optional<Eui64> cause;      ///< Empty for a border router.
        std::optional<std::int32_t> pan; ///< Its number.
        std::set<Eui64> members;
        Deadline dissolveAt; ///< Once the cause is back, those that stay Down have another.
        bool isPowerCut = false;
    };

    void hear(const fleet::Device& device, const fleet::Heard& heard);
    [[nodiscard]] bool hasOtherAlarm(const fleet::Device& device) const
    {
        return isExplained && isExplained(device.eid);
    }
    bool resolve(const fleet::Device& device, int depth, Now now);
    void resolveSilentPans(Now now);
    bool open(const fleet::Device& device, bool blamesRouter, Now now);
    void join(const fleet::Device& device, std::uint64_t id, std::optional<Instant> since = {});
    void resolvePowerLosses(Now now);
    [[nodiscard]] std::size_t countWithoutPower(const Incident& incident) const;
    [[nodiscard]] static api::Incident::Cause causeOf(const Incident& incident);
    /// These two give false once it is over.
    bool reviewPowerCut(std::uint64_t id, Incident& incident, Now now);
    bool review(std::uint64_t id, Incident& incident, Now now);
    [[nodiscard]] api::Event describe(const Incident& incident) const;

    fleet::Fleet& m_fleet;
    events::EventLog& m_log;
    std::map<Eui64, Uptime> m_pending; ///< With the time at which it went Down.
    std::map<std::uint64_t, Incident> m_incidents;

    absl::flat_hash_map<std::int32_t, Uptime> m_panHeardAt;
    std::vector<std::pair<Eui64, Instant>> m_powerLosses;                     ///< Since the last sweep.
    std::map<std::int32_t, std::pair<std::uint64_t, Instant>> m_lastPowerCut; ///< By PAN, with its last loss.
    Uptime m_nextSweep{};
};

} // namespace meshdeck::monitoring
