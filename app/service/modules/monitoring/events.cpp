#include "app/service/modules/monitoring/monitoring.h"

#include "app/service/modules/monitoring/alarm_settings.h"
#include "app/service/modules/monitoring/webhook.h"
#include "app/service/runtime/requests.h"
#include "app/service/transport/csmp_endpoint.h"
#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/store/inventory_tables.h"
#include "models/store/monitoring_tables.h"

namespace meshdeck::service {

namespace {

/// Stores what the watch makes of the fleet, and posts its alarms to the webhook.
class EventModule final : public Module {
public:
    EventModule(Runtime& runtime, CsmpEndpoint& csmp, const monitoring::StoredMonitoring& memory)
        : monitor(csmp.nms().news(), memory, runtime.now()), m_runtime(runtime),
          m_webhook(new Webhook(std::bind_front(&EventModule::noteWebhookFailure, this), &runtime.apiThread().router))
    {
        runtime.apiThread().finishBeforeStop([webhook = m_webhook] { return webhook->isIdle(); });
    }

    Deadline step(Now now, Batch& batch)
    {
        const Deadline next = m_runtime.listens() ? monitor.advance(now) : Deadline();
        if (const auto jump = m_runtime.worker().clock().takeNews())
            monitor.log.note(events::eventOf(api::Event::SERVICE, *jump), now);
        submitEvents(batch);
        submitAlerts(batch);
        prune(now, batch);
        return next;
    }

    monitoring::FleetMonitor monitor;

private:
    void noteWebhookFailure(const Phrase& why)
    {
        m_runtime.onWorker(
            [this, why] { monitor.log.note(events::eventOf(api::Event::SERVICE, why), m_runtime.now()); });
    }

    void submitEvents(Batch& batch)
    {
        auto changed = monitor.log.takeChanges();
        if (changed.empty())
            return;
        m_written += std::ssize(changed);
        batch.expendableWrites.emplace_back(
            [changed = std::move(changed)](store::Database& database) { return store::saveEvents(database, changed); });
        batch.afterCommit.emplace_back([this] { m_runtime.announce(api::topic::events); });
    }

    void submitAlerts(Batch& batch)
    {
        auto alerts = monitor.log.takeAlerts();
        if (alerts.empty())
            return;
        const QString url = m_runtime.currentSettings().of(alarmSettings()).webhook;
        if (url.isEmpty())
            return;
        // Also if they cannot be stored, since that may be just what they tell of.
        batch.afterAttempt.emplace_back([this, url, alerts = std::move(alerts)](const Result<>&) {
            m_runtime.onApiThread([this, url, alerts] {
                for (const api::Event& alarm : alerts)
                    m_webhook->post(url, alarm);
            });
        });
    }

    void prune(Now now, Batch& batch)
    {
        if (!m_runtime.listens() || now.running < m_nextPruning || m_runtime.storeProblem())
            return;
        // More than has come in since, so that it keeps up at any rate.
        const std::int64_t slice = 2000 + 2 * m_written;
        batch.expendableWrites.emplace_back(
            [slice](store::Database& database) { return store::pruneEvents(database, slice); });
        m_written = 0;
        m_nextPruning = now.running + 10s;
    }

    Runtime& m_runtime;
    Webhook* m_webhook; ///< The router owns it.
    std::int64_t m_written = 0;
    Uptime m_nextPruning{};
};

/// Without a filter it removes the rule.
template <typename Request>
Result<typename Request::Reply> changeRule(monitoring::Thresholds& thresholds, const QString& name,
                                           const std::optional<QString>& filter, Transaction& transaction)
{
    monitoring::Thresholds::Rules rules = thresholds.rules();
    transaction.noteChange("filter", rules.value(name), filter.value_or(QString()));
    if (filter)
        rules[name] = *filter;
    else if (rules.remove(name) == 0)
        return fail(ErrorCode::NotFound, Text::tr("There is no rule “%1”.").arg(name));
    if (const auto taken = thresholds.setRules(rules, transaction.now()); !taken)
        return fail(taken);
    transaction.write([=](store::Database& database) {
        return store::saveFilter(database, store::FilterUse::AlarmRule, name, filter);
    });
    return typename Request::Reply();
}

void addAlarmRules(Runtime& runtime, monitoring::Thresholds& thresholds)
{
    addEngineQuery<api::ListAlarmRules>(runtime, api::Token::VIEWER, "Lists the threshold rules.",
                                        [&thresholds](const auto&) {
                                            api::ListAlarmRules::Reply reply;
                                            for (const auto [name, filter] : thresholds.rules().asKeyValueRange()) {
                                                api::AlarmRule& rule = *reply.add_rules();
                                                rule.set_name(name.toStdString());
                                                rule.set_filter(filter.toStdString());
                                            }
                                            return reply;
                                        });

    addCommand<api::SaveAlarmRule>(
        runtime, api::Token::OPERATOR, "Adds or replaces a threshold rule.", api::topic::events,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Saved the alarm rule %1: %2.")
                                   .arg(toText(request.rule().name()), toText(request.rule().filter()))};
        },
        [&thresholds](const auto& request, Transaction& transaction) {
            return changeRule<api::SaveAlarmRule>(thresholds, toText(request.rule().name()).trimmed(),
                                                  toText(request.rule().filter()), transaction);
        });

    addCommand<api::RemoveAlarmRule>(
        runtime, api::Token::OPERATOR, "Deletes a threshold rule, and clears its alarms.", api::topic::events,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Removed the alarm rule %1.").arg(toText(request.name()))};
        },
        [&thresholds](const auto& request, Transaction& transaction) {
            return changeRule<api::RemoveAlarmRule>(thresholds, toText(request.name()), {}, transaction);
        });
}

void acknowledgeAlarms(const Call<api::AcknowledgeEvents>& call, const ReadView& view)
{
    const auto& asked = call.request().ids();
    const auto ids = store::unacknowledged(view.database, std::vector(asked.begin(), asked.end()));
    if (!ids) {
        call.reply(fail(ids));
        return;
    }
    call.commit([ids, user = call.user()](Transaction& transaction) {
        for (const std::uint64_t id : *ids)
            transaction.write(
                [id, user](store::Database& database) { return store::acknowledge(database, id, user, wallClock()); });
        api::AcknowledgeEvents::Reply reply;
        reply.set_acknowledged(static_cast<std::uint32_t>(ids->size()));
        return reply;
    });
}

} // namespace

Result<monitoring::FleetMonitor*> addEvents(Runtime& runtime, CsmpEndpoint& csmp)
{
    const auto memory = store::loadMonitoring(runtime.viewAtStart().database);
    if (!memory)
        return fail(memory);
    auto& subject = runtime.add<EventModule>(runtime, csmp, *memory);
    runtime.worker().addStep([&subject](Now now, Batch& batch) { return subject.step(now, batch); });

    addAlarmRules(runtime, subject.monitor.thresholds);
    addQuery<api::ListEvents>(
        runtime, api::Token::VIEWER, "Lists events, open alarms or the audit trail, newest first.",
        [](const auto& request, const ReadView& view) { return store::loadEvents(view.database, request); });
    addStagedCommand<api::AcknowledgeEvents>(
        runtime, api::Token::OPERATOR, "Acknowledges alarms.", api::topic::events,
        [](const auto&, const auto& reply) {
            return AuditRecord{
                Text::phrase("Acknowledged %n alarm(s).", nullptr, static_cast<int>(reply.acknowledged()))};
        },
        acknowledgeAlarms);
    return &subject.monitor;
}

} // namespace meshdeck::service
