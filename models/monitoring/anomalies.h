#pragma once

#include "models/base/recency_map.h"
#include "models/events/event_log.h"
#include "models/fleet/fleet.h"

namespace meshdeck::monitoring {

/// Raises one alarm each for two devices with one EID, a routing loop and an absurd report interval, and tells of
/// values that cannot be measurements.
class Anomalies {
public:
    Anomalies(fleet::Fleet& fleet, events::EventLog& log, Now now);
    Q_DISABLE_COPY_MOVE(Anomalies)

    Deadline advance(Now now);

private:
    /// Where a device that has changed its address has lately been.
    struct Moves {
        std::vector<Endpoint> left;
        std::optional<Endpoint> returnedTo;
        Uptime lastAt{};
    };
    using Loop = std::vector<const fleet::Device*>;

    void hear(const fleet::Device& device, const fleet::Heard& heard);
    void noteMove(const fleet::Device& device, const fleet::Heard& heard);
    void noteInterval(const fleet::Device& device, const fleet::ReportSubscription& claimed, Now now);
    void noteImpossibleValue(const fleet::Device& device, const fleet::Heard& heard);
    /// Empty unless following its parents leads back to the device.
    [[nodiscard]] Loop loopThrough(const fleet::Device& device) const;
    void searchForLoops(Now now);
    void confirmLoops(Now now);
    [[nodiscard]] bool isOver(const api::Event& alarm, Now now);
    void raise(const char* subject, const Phrase& text, Eui64 eid, Now now);

    fleet::Fleet& m_fleet;
    events::EventLog& m_log;
    Uptime m_started;
    RecencyMap<Eui64, Moves> m_moves{100'000};
    RecencyMap<Eui64, Uptime> m_quietUntil{20'000}; ///< About impossible values.
    std::map<Eui64, Uptime> m_suspectedLoops;       ///< By their lowest EID, with the time when they were found.
    fleet::Slot m_searched = 0;
    Uptime m_nextSweep{};
};

} // namespace meshdeck::monitoring
