#pragma once

#include "models/base/recency_map.h"
#include "models/fleet/fleet_news.h"
#include "models/monitoring/anomalies.h"
#include "models/monitoring/history.h"
#include "models/monitoring/outages.h"
#include "models/monitoring/silences.h"
#include "models/monitoring/thresholds.h"

namespace meshdeck::monitoring {

/// What the store gives back.
struct StoredMonitoring {
    std::vector<api::Event> openAlarms;
    std::uint64_t lastEvent = 0;
    Thresholds::Rules rules;
    std::vector<api::Incident> incidents;
    std::vector<api::Silence> silences;
};

/// Turns what the manager hears into history, events and alarms.
class FleetMonitor {
public:
    FleetMonitor(const fleet::FleetNews& news, const StoredMonitoring& memory, Now now);
    Q_DISABLE_COPY_MOVE(FleetMonitor)

    Deadline advance(Now now);

    events::EventLog log;
    Silences silences;
    Recorder recorder;
    Outages outages;
    Thresholds thresholds;
    Anomalies anomalies;

private:
    void hear(const fleet::Device& device, const fleet::Heard& heard);
    void notePower(const fleet::Device& sender, const fleet::DevicePayload& decoded, Now now);
    void noteDeviceEvents(const fleet::Device& device, const fleet::DevicePayload& decoded, Now now);
    void noteNewParent(const fleet::Device& device, Now now);
    void noteRejection(const fleet::Device& device, const fleet::Rejection& rejection, Now now);

    fleet::Fleet& m_fleet;
    /// The last that each device was logged with, and when.
    RecencyMap<Eui64, std::pair<fleet::Rejection, Uptime>> m_rejections{20'000};
    RecencyMap<Eui64, std::uint64_t> m_lastEventReports{20'000}; ///< Their digests, since a device can repeat one.
    std::vector<api::Event> m_refusals;
};

} // namespace meshdeck::monitoring
