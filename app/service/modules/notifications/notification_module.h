#pragma once

#include "app/service/modules/notifications/notification_sender.h"
#include "app/service/runtime/requests.h"
#include "models/events/event_log.h"
#include "models/fleet/nms.h"

namespace meshdeck::service {

/// Makes notifications of alarms, stores them with those, and hands them to the sender. It lives on the worker.
class NotificationModule final : public Module {
public:
    struct Stored {
        std::vector<api::Target> targets;
        std::vector<api::ReportSchedule> schedules;
        std::vector<api::Notification> waiting;
    };

    NotificationModule(Runtime& runtime, fleet::Nms& nms, events::EventLog& log, Stored stored);

    void submitAlerts(const std::vector<api::Event>& alerts, Batch& batch);
    /// In the worker's present turn.
    void submitEmail(const std::string& schedule, const api::Email& email);
    /// Call it after a change of the two maps.
    void reconfigure();
    void followRenamedGroups(const fleet::ConfigGroups& before, Transaction& transaction);

    /// With that of the setting `webhook`, and one for each schedule's emails.
    [[nodiscard]] std::vector<api::Target> allTargets() const;
    [[nodiscard]] notify::Outbox::Status statusOf(const std::string& target) const;
    /// Only for the API thread.
    [[nodiscard]] NotificationSender& sender() const { return *m_sender; }

    std::map<std::string, api::Target> targets;
    std::map<std::string, api::ReportSchedule> schedules;

private:
    [[nodiscard]] std::function<bool(const api::Event&)> interestOf(const api::Target& target) const;
    [[nodiscard]] std::function<void(const Result<>&)> handOver(std::vector<api::Notification> notifications);
    void noteProgress(const NotificationSender::Statuses& statuses, const std::vector<std::uint64_t>& done);

    Runtime& m_runtime;
    fleet::Nms& m_nms;
    events::EventLog& m_log;
    NotificationSender* m_sender; ///< The router owns it.
    NotificationSender::Statuses m_statuses;
    std::uint64_t m_lastId = 0;
};

void addTargets(Runtime& runtime, NotificationModule& notifications);

} // namespace meshdeck::service
