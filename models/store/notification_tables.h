#pragma once

#include "models/api/notifications.pb.h"
#include "models/store/database.h"

namespace meshdeck::store {

Result<std::vector<api::Target>> loadTargets(Database& database);
Result<> saveTarget(Database& database, const api::Target& target);
Result<> deleteTarget(Database& database, const QString& name);

Result<std::vector<api::ReportSchedule>> loadReportSchedules(Database& database);
Result<> saveReportSchedule(Database& database, const api::ReportSchedule& schedule);
Result<> deleteReportSchedule(Database& database, const QString& name);

/// Oldest first.
Result<std::vector<api::Notification>> loadNotifications(Database& database);
Result<> saveNotifications(Database& database, std::span<const api::Notification> notifications);
Result<> deleteNotifications(Database& database, std::span<const std::uint64_t> ids);

} // namespace meshdeck::store
