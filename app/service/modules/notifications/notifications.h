#pragma once

#include "app/service/modules/monitoring/monitoring.h"

namespace meshdeck::service {

class NotificationModule;

/// Sends alarms to their targets, and scheduled reports by email.
Result<NotificationModule*> addNotifications(Runtime& runtime, CsmpEndpoint& csmp, const EventSource& events,
                                             const MakeReport& makeReport);

void addReportSchedules(Runtime& runtime, NotificationModule& notifications, events::EventLog& log,
                        const MakeReport& makeReport);

} // namespace meshdeck::service
