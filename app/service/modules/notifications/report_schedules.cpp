#include "app/service/modules/notifications/notifications.h"

#include "app/service/modules/notifications/notification_module.h"
#include "models/api/shift_topics.h"
#include "models/base/listing.h"
#include "models/documents/documents.h"
#include "models/notify/messages.h"
#include "models/query/filter.h"
#include "models/store/notification_tables.h"
#include "models/views/incident_format.h"

namespace meshdeck::service {
namespace {

api::Email emailOfReport(const api::ReportSchedule& schedule, const api::GetAvailability& request,
                         const api::GetAvailability::Reply& report)
{
    const QString day =
        QDateTime::fromMSecsSinceEpoch(report.from_ms(), parseZone(toText(schedule.zone())).value_or(QTimeZone::utc()))
            .toString("yyyy-MM-dd");
    QStringList lines{views::clockTime(report.from_ms()) + " – " + views::clockTime(report.to_ms()), {}};
    for (const views::Fact& figure : views::reportFigures(report))
        lines << figure.cells.join(": ");
    lines << QString() << views::uncountedTimeText(report) << QString();

    api::Email email;
    email.set_to(schedule.to());
    email.set_subject(QString("[Meshdeck] %1, %2: %3")
                          .arg(toText(schedule.name()), day, views::availabilityText(report.total()))
                          .toStdString());
    email.set_body(lines.join("\r\n").toStdString());
    const auto attach = [&](const char* suffix, const char* type, const QByteArray& content) {
        api::Email::Attachment& attachment = *email.add_attachments();
        attachment.set_file_name("availability-" + day.toStdString() + suffix);
        attachment.set_media_type(type);
        attachment.set_content(content.toStdString());
    };
    attach(".pdf", "application/pdf", documents::reportPdf(request, report));
    attach(".csv", "text/csv; charset=utf-8", documents::reportCsv(report));
    return email;
}

/// Makes the report of each schedule's last whole period. If the service was stopped for several, the others are left
/// out.
class ScheduleModule final : public Module {
public:
    /// By then the devices that failed just before the period's end have gone Down.
    static constexpr Duration delay = 1h;

    ScheduleModule(Runtime& runtime, NotificationModule& notifications, events::EventLog& log, MakeReport makeReport)
        : m_runtime(runtime), m_notifications(notifications), m_log(log), m_makeReport(std::move(makeReport))
    {
    }

    Deadline step(Now now)
    {
        if (now.running < m_nextLook)
            return m_nextLook;
        m_nextLook = now.running + 1min;
        for (const auto& [name, schedule] : m_notifications.schedules) {
            if (fromUnixMillis(schedule.next_ms()) + delay <= now.wall)
                begin(schedule, now.wall - delay);
        }
        return m_nextLook;
    }

    /// For the last period that has ended by then.
    void begin(const api::ReportSchedule& schedule, Instant time)
    {
        if (!m_underWay.insert(schedule.name()).second)
            return;
        const QTimeZone zone = parseZone(toText(schedule.zone())).value_or(QTimeZone::utc());
        const Span period = notify::lastPeriodOf(schedule.every(), zone, time);
        api::GetAvailability request;
        request.set_by(schedule.by());
        request.set_map(true);
        request.set_filter(schedule.filter());
        request.set_from_ms(unixMillis(period.start));
        request.set_to_ms(unixMillis(period.end));
        m_makeReport(request, [this, schedule, request,
                               next = notify::nextPeriodEnd(schedule.every(), zone, time)](const auto& report) {
            const auto email = report.map([&](const auto& made) { return emailOfReport(schedule, request, made); });
            m_runtime.onWorker([this, name = schedule.name(), email, next] { finish(name, email, next); });
        });
    }

private:
    void finish(const std::string& name, const Result<api::Email>& email, Instant next)
    {
        m_underWay.erase(name);
        const auto schedule = m_notifications.schedules.find(name);
        const std::string subject = "schedule " + name;
        if (email || schedule == m_notifications.schedules.end())
            m_log.clearIfOpen(api::Event::SERVICE, subject, {}, m_runtime.now());
        if (schedule == m_notifications.schedules.end())
            return;
        if (!email) {
            api::Event alarm = events::eventOf(
                api::Event::SERVICE,
                Text::phrase("The report %1 cannot be made. %2").arg(toText(name), email.error().message));
            alarm.set_subject(subject);
            m_log.raiseUnlessOpen(alarm, m_runtime.now());
            return;
        }
        m_notifications.submitEmail(name, *email);
        schedule->second.set_next_ms(unixMillis(next));
        m_runtime.worker().write([saved = schedule->second](store::Database& database) {
            return store::saveReportSchedule(database, saved);
        });
    }

    Runtime& m_runtime;
    NotificationModule& m_notifications;
    events::EventLog& m_log;
    MakeReport m_makeReport;
    std::set<std::string> m_underWay;
    Uptime m_nextLook{};
};

/// Gives it with its zone and its next time.
Result<api::ReportSchedule> checkedSchedule(api::ReportSchedule schedule, const ReadView& view)
{
    if (const Result<> titled = checkTitle(toText(schedule.name())); !titled)
        return fail(titled);
    if (!api::ReportSchedule::Every_IsValid(schedule.every()) || !api::GetAvailability::By_IsValid(schedule.by()))
        return fail(Text::tr("The service does not know that period or that kind of row."));
    if (const auto addresses = notify::parseEmailAddresses(toText(schedule.to())); !addresses)
        return fail(addresses);
    if (const auto filter = query::Filter::parse(toText(schedule.filter()), wallClock(), view.filterNames()); !filter)
        return fail(filter);
    return parseZone(toText(schedule.zone())).map([&](const QTimeZone& zone) {
        schedule.set_zone(zone.id().toStdString());
        schedule.set_next_ms(unixMillis(notify::nextPeriodEnd(schedule.every(), zone, wallClock())));
        return schedule;
    });
}

void saveSchedule(Runtime& runtime, NotificationModule& notifications, ScheduleModule& sender,
                  const Call<api::SaveReportSchedule>& call, const ReadView& view)
{
    const auto schedule = checkedSchedule(call.request().schedule(), view);
    call.commit([&, call, schedule](Transaction& transaction) -> Result<api::SaveReportSchedule::Reply> {
        constexpr std::size_t maxSchedules = 32;
        if (!schedule)
            return fail(schedule);
        if (notifications.schedules.size() >= maxSchedules && !notifications.schedules.contains(schedule->name()))
            return fail(ErrorCode::Limit, Text::tr("There can be at most %1 scheduled reports.").arg(maxSchedules));
        if (call.request().send_now() && !runtime.listens())
            return fail(ErrorCode::Unavailable, Text::tr("Only a running service sends reports. Start one first."));
        notifications.schedules[schedule->name()] = *schedule;
        notifications.reconfigure();
        transaction.write(
            [schedule](store::Database& database) { return store::saveReportSchedule(database, *schedule); });
        if (call.request().send_now())
            sender.begin(*schedule, transaction.now().wall);
        return api::SaveReportSchedule::Reply();
    });
}

} // namespace

void addReportSchedules(Runtime& runtime, NotificationModule& notifications, events::EventLog& log,
                        const MakeReport& makeReport)
{
    auto& sender = runtime.add<ScheduleModule>(runtime, notifications, log, makeReport);
    if (runtime.listens())
        runtime.worker().addStep([&sender](Now now, Batch&) { return sender.step(now); });

    addEngineQuery<api::ListReportSchedules>(runtime, api::Token::VIEWER, "Lists the reports that are sent by email.",
                                             [&notifications](const auto&) {
                                                 api::ListReportSchedules::Reply reply;
                                                 for (const auto& [name, schedule] : notifications.schedules)
                                                     *reply.add_schedules() = schedule;
                                                 return reply;
                                             });
    addStagedCommand<api::SaveReportSchedule>(
        runtime, api::Token::ADMIN, "Adds or replaces a report that is sent by email.", api::topic::notifications,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Scheduled the report %1 for %2.")
                                   .arg(toText(request.schedule().name()), toText(request.schedule().to()))};
        },
        [&runtime, &notifications, &sender](const auto& call, const ReadView& view) {
            saveSchedule(runtime, notifications, sender, call, view);
        });
    addCommand<api::RemoveReportSchedule>(
        runtime, api::Token::ADMIN, "Stops sending a report.", api::topic::notifications,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Removed the scheduled report %1.").arg(toText(request.name()))};
        },
        [&notifications, &log](const auto& request,
                               Transaction& transaction) -> Result<api::RemoveReportSchedule::Reply> {
            if (notifications.schedules.erase(request.name()) == 0)
                return fail(ErrorCode::NotFound,
                            Text::tr("There is no scheduled report “%1”.").arg(toText(request.name())));
            notifications.reconfigure();
            log.clearIfOpen(api::Event::SERVICE, "schedule " + request.name(), {}, transaction.now());
            transaction.write([name = toText(request.name())](store::Database& database) {
                return store::deleteReportSchedule(database, name);
            });
            return api::RemoveReportSchedule::Reply();
        });
}

} // namespace meshdeck::service
