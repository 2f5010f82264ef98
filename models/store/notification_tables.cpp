#include "models/store/notification_tables.h"

#include "models/base/text.h"
#include "models/store/records.h"

namespace meshdeck::store {

Result<std::vector<api::Target>> loadTargets(Database& database)
{
    return loadAllRecords<api::Target>(database, "SELECT record FROM targets ORDER BY name");
}

Result<> saveTarget(Database& database, const api::Target& target)
{
    return database.run("REPLACE INTO targets VALUES (?, ?)",
                        {toText(target.name()), asBytes(target.SerializeAsString())});
}

Result<> deleteTarget(Database& database, const QString& name)
{
    return database.run("DELETE FROM targets WHERE name = ?", {name});
}

Result<std::vector<api::ReportSchedule>> loadReportSchedules(Database& database)
{
    return loadAllRecords<api::ReportSchedule>(database, "SELECT record FROM report_schedules ORDER BY name");
}

Result<> saveReportSchedule(Database& database, const api::ReportSchedule& schedule)
{
    return database.run("REPLACE INTO report_schedules VALUES (?, ?)",
                        {toText(schedule.name()), asBytes(schedule.SerializeAsString())});
}

Result<> deleteReportSchedule(Database& database, const QString& name)
{
    return database.run("DELETE FROM report_schedules WHERE name = ?", {name});
}

Result<std::vector<api::Notification>> loadNotifications(Database& database)
{
    return loadAllRecords<api::Notification>(database, "SELECT record FROM notifications ORDER BY id");
}

Result<> saveNotifications(Database& database, std::span<const api::Notification> notifications)
{
    Writes run(database);
    for (const api::Notification& notification : notifications)
        run("REPLACE INTO notifications VALUES (?, ?)", {notification.id(), asBytes(notification.SerializeAsString())});
    return run.result();
}

Result<> deleteNotifications(Database& database, std::span<const std::uint64_t> ids)
{
    Writes run(database);
    for (const std::uint64_t id : ids)
        run("DELETE FROM notifications WHERE id = ?", {id});
    return run.result();
}

} // namespace meshdeck::store
