#include "app/service/context.h"
#include "app/service/modules/audit_format.h"
#include "app/service/modules/monitoring/webhook.h"
#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/monitoring/sample_queue.h"
#include "models/store/inventory_tables.h"
#include "models/store/watch_tables.h"

namespace meshdeck::service {

namespace {

class WatchStep {
public:
    WatchStep(Context& context, const std::shared_ptr<monitoring::Watch>& watch) : m_context(context), m_watch(watch)
    {
        const auto onFailure = [&context, watch](const Error& error) {
            context.worker.loop().post([&context, watch, error] {
                watch->log.note(events::eventOf(api::Event::SERVICE, error.message), context.worker.now());
            });
        };
        m_webhook = new Webhook(onFailure, &context.router);
    }

    Deadline operator()(Now now, Batch& batch)
    {
        const Deadline next = m_context.listens ? m_watch->advance(now) : Deadline();
        noteShedding(now);
        if (const auto jump = m_context.worker.clock().takeNews())
            m_watch->log.note(events::eventOf(api::Event::SERVICE, *jump), now);
        m_samples.add(m_watch->recorder.takeSamples());
        if (auto samples = m_context.worker.isStopping() ? m_samples.takeAll() : m_samples.takeDue(now.running);
            !samples.empty()) {
            m_written += std::ssize(samples);
            batch.writes.emplace_back([samples = std::move(samples)](store::Database& database) {
                return store::saveSamples(database, samples);
            });
        }
        if (auto events = m_watch->log.takeChanges(); !events.empty()) {
            m_written += std::ssize(events);
            batch.writes.emplace_back([events = std::move(events)](store::Database& database) {
                return store::saveEvents(database, events);
            });
            batch.afterCommit.emplace_back([&router = m_context.router] { router.announce(api::topic::events); });
        }
        const QString& url = m_context.csmp.settings().webhook;
        if (auto alerts = m_watch->log.takeAlerts(); !alerts.empty() && !url.isEmpty()) {
            batch.afterCommit.emplace_back(
                [&router = m_context.router, webhook = m_webhook, url, alerts = std::move(alerts)] {
                    router.post([=] {
                        std::ranges::for_each(alerts, [&](const api::Event& alarm) { webhook->post(url, alarm); });
                    });
                });
        }
        if (m_context.listens && now.running >= m_nextPruning && !m_context.store.problem()) {
            // More than has come in since, so that it keeps up at any rate.
            batch.writes.emplace_back([time = m_context.worker.clock().retentionTime(now),
                                       slice = 2000 + 2 * std::exchange(m_written, 0)](store::Database& database) {
                return store::pruneWatch(database, time, slice);
            });
            m_nextPruning = now.running + 10s;
        }
        return earliest(next, m_samples.deadline());
    }

private:
    void noteShedding(Now now)
    {
        const std::uint64_t shed = m_context.csmp.traffic().shed;
        if (shed == m_shed || now.running < m_nextShedNote || m_context.store.problem())
            return;
        m_nextShedNote = now.running + 1min;
        m_watch->log.note(
            events::eventOf(
                api::Event::SERVICE,
                Text::tr("The service could not keep up, and has dropped %1 datagrams. No device goes Down for that.")
                    .arg(formatCount(shed - std::exchange(m_shed, shed)))),
            now);
    }

    Context& m_context;
    std::shared_ptr<monitoring::Watch> m_watch;
    Webhook* m_webhook = nullptr;
    std::int64_t m_written = 0;
    Uptime m_nextPruning{};
    monitoring::SampleQueue m_samples;
    std::uint64_t m_shed = 0;
    Uptime m_nextShedNote{};
};

/// Without a filter it removes the rule.
template <typename Request>
Result<typename Request::Reply> changeRule(Context& context, monitoring::Watch& watch, const QString& name,
                                           const std::optional<QString>& filter)
{
    monitoring::Thresholds::Rules rules = watch.thresholds.rules();
    if (filter)
        rules[name] = *filter;
    else if (rules.remove(name) == 0)
        return fail(Text::tr("There is no rule “%1”.").arg(name));
    return watch.thresholds.setRules(rules, context.worker.now()).map([&] {
        context.worker.write([=](store::Database& database) {
            return store::saveFilter(database, store::FilterUse::AlarmRule, name, filter);
        });
        context.router.announce(api::topic::events);
        return typename Request::Reply();
    });
}

void serveRules(Context& context, monitoring::Watch& watch)
{
    context.router.handle<api::ListAlarmRules>([&](const auto&, const auto& respond) {
        context.ask(respond, [&watch] {
            api::ListAlarmRules::Reply reply;
            for (const auto [name, filter] : watch.thresholds.rules().asKeyValueRange()) {
                api::AlarmRule& rule = *reply.add_rules();
                rule.set_name(name.toStdString());
                rule.set_filter(filter.toStdString());
            }
            return reply;
        });
    });
    context.router.handle<api::SaveAlarmRule>([&](const auto& request, const auto& respond) {
        context.change(respond, [&, rule = request.rule()] {
            return changeRule<api::SaveAlarmRule>(context, watch, toText(rule.name()).trimmed(), toText(rule.filter()));
        });
    });
    context.router.handle<api::RemoveAlarmRule>([&](const auto& request, const auto& respond) {
        context.change(respond, [&, name = toText(request.name())] {
            return changeRule<api::RemoveAlarmRule>(context, watch, name, {});
        });
    });
}

void acknowledgeAlarms(Context& context, const api::AcknowledgeEvents& request,
                       const api::Respond<api::AcknowledgeEvents>& respond)
{
    const auto ids = store::unacknowledged(context.reader, std::vector(request.ids().begin(), request.ids().end()));
    if (!ids) {
        respond(fail(ids));
        return;
    }
    context.change(respond, [&context, ids, user = context.router.caller()] {
        for (const std::uint64_t id : *ids)
            context.worker.write(
                [id, user](store::Database& database) { return store::acknowledge(database, id, user, wallClock()); });
        context.worker.afterCommit([&context] { context.router.announce(api::topic::events); });
        api::AcknowledgeEvents::Reply reply;
        reply.set_acknowledged(static_cast<std::uint32_t>(ids->size()));
        return reply;
    });
}

void auditEvents(api::Router& router)
{
    router.audit<api::AcknowledgeEvents>([](const auto&, const auto& reply) {
        return AuditRecord{Text::tr("Acknowledged %n alarm(s).", nullptr, static_cast<int>(reply.acknowledged()))};
    });
    router.audit<api::SaveAlarmRule>([](const auto& request, const auto&) {
        return AuditRecord{Text::tr("Saved the alarm rule %1: %2.")
                               .arg(toText(request.rule().name()), toText(request.rule().filter()))};
    });
    router.audit<api::RemoveAlarmRule>([](const auto& request, const auto&) {
        return AuditRecord{Text::tr("Removed the alarm rule %1.").arg(toText(request.name()))};
    });
}

} // namespace

void serveEvents(Context& context)
{
    auditEvents(context.router);
    const auto memory = store::loadWatch(context.reader);
    if (!memory) {
        context.startFailure = memory.error();
        return;
    }
    const auto watch = std::make_shared<monitoring::Watch>(context.csmp.nms(), *memory, context.worker.now());
    context.worker.addStep(WatchStep(context, watch));
    context.events = &watch->log;
    serveRules(context, *watch);
    context.router.answer<api::ListEvents>(
        [&context](const auto& request) { return store::loadEvents(context.reader, request); });
    context.router.handle<api::AcknowledgeEvents>(
        [&context](const auto& request, const auto& respond) { acknowledgeAlarms(context, request, respond); });
}

} // namespace meshdeck::service
