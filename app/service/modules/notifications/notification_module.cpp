#include "app/service/modules/notifications/notification_module.h"

#include "app/service/modules/notifications/notifications.h"
#include "app/service/transport/csmp_endpoint.h"
#include "models/api/shift_topics.h"
#include "models/monitoring/event_filter.h"
#include "models/query/filter.h"
#include "models/store/notification_tables.h"

namespace meshdeck::service {
namespace {

/// Before a target's name, in the subject of the alarm that it fails.
constexpr std::string_view failingTarget = "target ";

api::Event alarmOfFailure(const std::string& target, const QString& problem)
{
    api::Event alarm = events::eventOf(
        api::Event::SERVICE, target == notify::settingTarget
                                 ? Text::phrase("Alarms are not reaching the webhook: %1.").arg(problem)
                                 : Text::phrase("Notifications are not reaching %1: %2").arg(toText(target), problem));
    alarm.set_subject(std::string(failingTarget) + target);
    return alarm;
}

} // namespace

NotificationModule::NotificationModule(Runtime& runtime, fleet::Nms& nms, events::EventLog& log, Stored stored)
    : m_runtime(runtime), m_nms(nms), m_log(log)
{
    const auto onProgress = [this](const NotificationSender::Statuses& statuses,
                                   const std::vector<std::uint64_t>& done) {
        m_runtime.onWorker([this, statuses, done] { noteProgress(statuses, done); });
    };
    m_sender = new NotificationSender(onProgress, &runtime.apiThread().router);
    runtime.apiThread().finishBeforeStop([sender = m_sender] { return sender->isIdle(); });
    for (const api::Target& target : stored.targets)
        targets[target.name()] = target;
    for (const api::ReportSchedule& schedule : stored.schedules)
        schedules[schedule.name()] = schedule;
    m_lastId = stored.waiting.empty() ? 0 : stored.waiting.back().id();

    reconfigure();
    runtime.followSettings([this](const settings::Settings&) { reconfigure(); });
    if (runtime.listens())
        handOver(std::move(stored.waiting))({});
}

std::vector<api::Target> NotificationModule::allTargets() const
{
    std::vector<api::Target> all;
    if (const QString url = m_runtime.currentSettings().of(alarmSettings()).webhook; !url.isEmpty()) {
        all.emplace_back().set_name(std::string(notify::settingTarget));
        all.back().set_address(url.toStdString());
    }
    for (const auto& [name, target] : targets)
        all.push_back(target);
    for (const auto& [name, schedule] : schedules) {
        all.emplace_back().set_name(std::string(notify::reportTarget) + name);
        all.back().set_kind(api::Target::EMAIL);
        all.back().set_address(schedule.to());
    }
    return all;
}

notify::Outbox::Status NotificationModule::statusOf(const std::string& target) const
{
    const auto found = m_statuses.find(target);
    return found == m_statuses.end() ? notify::Outbox::Status() : found->second;
}

void NotificationModule::reconfigure()
{
    m_runtime.onApiThread(
        [sender = m_sender, all = allTargets(), config = m_runtime.currentSettings().of(alarmSettings())] {
            sender->configure(all, config);
        });
}

void NotificationModule::followRenamedGroups(const fleet::ConfigGroups& before, Transaction& transaction)
{
    const auto rename = [&](auto& record, auto save) {
        record.set_filter(query::withGroupsRenamed(toText(record.filter()), before, m_nms.groups()).toStdString());
        transaction.write([record, save](store::Database& database) { return save(database, record); });
    };
    for (auto& [name, target] : targets)
        rename(target, store::saveTarget);
    for (auto& [name, schedule] : schedules)
        rename(schedule, store::saveReportSchedule);
}

/// If the filter's group is gone, the target hears of every device. That is better than of none.
std::function<bool(const api::Event&)> NotificationModule::interestOf(const api::Target& target) const
{
    const auto filter = query::Filter::parse(toText(target.filter()), m_runtime.now().wall, m_nms.filterNames());
    return [this, least = target.severity(), filter = filter.value_or(query::Filter())](const api::Event& alarm) {
        return alarm.severity() >= least && monitoring::concerns(alarm, filter, m_nms.fleet().devices());
    };
}

/// Also if they cannot be stored, since that may be just what they tell of.
std::function<void(const Result<>&)> NotificationModule::handOver(std::vector<api::Notification> notifications)
{
    return [this, notifications = std::move(notifications)](const Result<>&) {
        m_runtime.onApiThread([sender = m_sender, notifications] { sender->add(notifications); });
    };
}

void NotificationModule::submitAlerts(const std::vector<api::Event>& alerts, Batch& batch)
{
    std::vector<api::Notification> made;
    for (const api::Target& target : allTargets()) {
        if (target.name().starts_with(notify::reportTarget))
            continue;
        const auto isWanted = interestOf(target);
        for (const api::Event& alarm : alerts) {
            if (!isWanted(alarm))
                continue;
            api::Notification& notification = made.emplace_back();
            notification.set_id(++m_lastId);
            notification.set_target(target.name());
            *notification.mutable_alarm() = alarm;
        }
    }
    if (made.empty())
        return;
    // The note of a stop is sent after the store has closed. Nobody could take it out again, so it would come twice.
    std::vector<api::Notification> kept = made;
    if (m_runtime.worker().isStopping())
        std::erase_if(kept, [](const api::Notification& one) { return one.alarm().severity() == api::Event::INFO; });
    batch.expendableWrites.emplace_back(
        [kept](store::Database& database) { return store::saveNotifications(database, kept); });
    batch.afterAttempt.push_back(handOver(std::move(made)));
}

void NotificationModule::submitEmail(const std::string& schedule, const api::Email& email)
{
    std::vector<api::Notification> made(1);
    made.front().set_id(++m_lastId);
    made.front().set_target(std::string(notify::reportTarget) + schedule);
    *made.front().mutable_email() = email;
    m_runtime.worker().writeExpendable(
        [made](store::Database& database) { return store::saveNotifications(database, made); });
    m_runtime.worker().afterAttempt(handOver(made));
}

void NotificationModule::noteProgress(const NotificationSender::Statuses& statuses,
                                      const std::vector<std::uint64_t>& done)
{
    if (!done.empty())
        m_runtime.worker().writeExpendable(
            [done](store::Database& database) { return store::deleteNotifications(database, done); });
    if (!m_runtime.listens())
        return;
    m_statuses = statuses;
    m_runtime.announce(api::topic::notifications);
    for (const auto& [target, status] : statuses) {
        if (!status.problem.isEmpty())
            m_log.raiseUnlessOpen(alarmOfFailure(target, status.problem), m_runtime.now());
    }
    const auto isOver = [this, &done](const api::Event& alarm) {
        if (!alarm.subject().starts_with(failingTarget))
            return false;
        const std::string target = alarm.subject().substr(failingTarget.size());
        return !m_statuses.contains(target) || (statusOf(target).problem.isEmpty() && !done.empty());
    };
    m_log.clearEach(api::Event::SERVICE, isOver, m_runtime.now());
}

Result<NotificationModule*> addNotifications(Runtime& runtime, CsmpEndpoint& csmp, const EventSource& events,
                                             const MakeReport& makeReport)
{
    store::Database& database = runtime.viewAtStart().database;
    auto targets = store::loadTargets(database);
    if (!targets)
        return fail(targets);
    auto schedules = store::loadReportSchedules(database);
    if (!schedules)
        return fail(schedules);
    auto waiting = store::loadNotifications(database);
    if (!waiting)
        return fail(waiting);
    auto& notifications = runtime.add<NotificationModule>(
        runtime, csmp.nms(), events.monitor.log,
        NotificationModule::Stored{std::move(*targets), std::move(*schedules), std::move(*waiting)});
    events.onAlerts = std::bind_front(&NotificationModule::submitAlerts, &notifications);
    addTargets(runtime, notifications);
    addReportSchedules(runtime, notifications, events.monitor.log, makeReport);
    return &notifications;
}

} // namespace meshdeck::service
