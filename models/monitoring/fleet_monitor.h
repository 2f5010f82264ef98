#pragma once

#include "models/base/recency_map.h"
#include "models/fleet/fleet_news.h"
#include "models/monitoring/anomalies.h"
#include "models/monitoring/history.h"
#include "models/monitoring/outages.h"
#include "models/monitoring/thresholds.h"

namespace meshdeck::monitoring {

/// What the store gives back.
struct StoredMonitoring {
    std::vector<api::Event> openAlarms;
    std::uint64_t lastEvent = 0;
    Thresholds::Rules rules;
};

/// Turns what the manager hears into history, events and alarms.
class FleetMonitor {
public:
    FleetMonitor(const fleet::FleetNews& news, const StoredMonitoring& memory, Now now);
    Q_DISABLE_COPY_MOVE(FleetMonitor)

    Deadline advance(Now now);

    events::EventLog log;
    Recorder recorder;
    Outages outages;
    Thresholds thresholds;
    Anomalies anomalies;

private:
    void hear(const fleet::Device& device, const fleet::Heard& heard);
    void noteNewParent(const fleet::Device& device, Now now);
    void noteRejection(const fleet::Device& device, const fleet::Rejection& rejection, Now now);

    fleet::Fleet& m_fleet;
    /// The last that each device was logged with, and when.
    RecencyMap<Eui64, std::pair<fleet::Rejection, Uptime>> m_rejections{20'000};
    std::vector<api::Event> m_refusals;
};

} // namespace meshdeck::monitoring
