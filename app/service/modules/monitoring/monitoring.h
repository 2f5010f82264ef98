#pragma once

#include "models/api/reports.pb.h"
#include "models/monitoring/disk_use.h"
#include "models/monitoring/fleet_monitor.h"

namespace meshdeck::cluster {
class Membership;
}

namespace meshdeck::service {

class CsmpEndpoint;
class Runtime;
struct Batch;

/// Makes an availability report. It may be called on any thread, and `done` runs on the view thread.
using MakeReport = std::function<void(const api::GetAvailability&,
                                      const std::function<void(const Result<api::GetAvailability::Reply>&)>& done)>;

/// What later modules get of the events.
struct EventSource {
    monitoring::FleetMonitor& monitor;
    /// They may set it, and are then given the alarms to be announced, with the batch that stores those.
    std::function<void(const std::vector<api::Event>&, Batch&)>& onAlerts;
};

/// The rates of registrations and reports.
void addActivity(Runtime& runtime, CsmpEndpoint& csmp);
/// Charts of devices and of roll-ups.
void addHistory(Runtime& runtime, CsmpEndpoint& csmp);
/// When the service was watching, and how available devices were meanwhile.
MakeReport addAvailability(Runtime& runtime, CsmpEndpoint& csmp);
/// On PostgreSQL, keeps the views for reporting tools up to date.
void addSqlViews(Runtime& runtime);
void addHistoryRecording(Runtime& runtime, monitoring::Recorder& recorder);
/// Events, alarms and their rules.
Result<EventSource> addEvents(Runtime& runtime, CsmpEndpoint& csmp);
/// Raises an alarm before the database has no more room. What it gives is kept up to date, for the worker to read.
Result<const monitoring::DiskUse*> addDiskWatch(Runtime& runtime, events::EventLog& log);
/// Events and alarms about the service itself. `membership` is null on SQLite.
Result<> addServiceHealth(Runtime& runtime, CsmpEndpoint& csmp, events::EventLog& log,
                          const cluster::Membership* membership);

} // namespace meshdeck::service
