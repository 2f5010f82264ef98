#include "app/service/modules/monitoring/monitoring.h"

#include "app/service/modules/monitoring/history_settings.h"
#include "app/service/runtime/requests.h"
#include "app/service/transport/csmp_endpoint.h"
#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/events/stream_entries.h"
#include "models/monitoring/event_filter.h"
#include "models/query/filter.h"
#include "models/store/incident_tables.h"
#include "models/store/inventory_tables.h"
#include "models/store/monitoring_tables.h"
#include "models/store/rewind.h"
#include "models/store/stream_tables.h"

namespace meshdeck::service {

namespace {

std::set<std::uint64_t> idsIn(const monitoring::IncidentChanges& changes)
{
    std::set<std::uint64_t> ids;
    for (const api::Incident& record : changes.records)
        ids.insert(record.id());
    for (const monitoring::IncidentMember& member : changes.members)
        ids.insert(member.incident);
    return ids;
}

/// Stores the events and incidents that the monitor makes, and their entries in the event stream.
class EventModule final : public Module {
public:
    EventModule(Runtime& runtime, CsmpEndpoint& csmp, const monitoring::StoredMonitoring& memory)
        : monitor(csmp.nms().news(), memory, runtime.now()), m_runtime(runtime), m_entries(memory.lastEvent)
    {
    }

    Deadline step(Now now, Batch& batch)
    {
        const Deadline next = m_runtime.listens() ? monitor.advance(now) : Deadline();
        if (const auto jump = m_runtime.worker().clock().takeNews())
            monitor.log.note(events::eventOf(api::Event::SERVICE, *jump), now);
        submitEvents(now, batch);
        if (const std::vector<api::Event> alerts = monitor.log.takeAlerts(); !alerts.empty() && onAlerts)
            onAlerts(alerts, batch);
        prune(now, batch);
        return next;
    }

    monitoring::FleetMonitor monitor;
    std::function<void(const std::vector<api::Event>&, Batch&)> onAlerts;

private:
    void submitEvents(Now now, Batch& batch)
    {
        auto changed = monitor.log.takeChanges();
        auto incidents = monitor.outages.book.takeChanges();
        if (changed.empty() && incidents.records.empty() && incidents.members.empty())
            return;
        std::vector<api::StreamEntry> entries = m_entries.of(changed, monitor.log, now);
        for (const std::uint64_t id : idsIn(incidents))
            entries.push_back(events::entryForIncident(id, monitor.log, now));
        m_written += std::ssize(entries);
        batch.expendableWrites.emplace_back([changed = std::move(changed), incidents = std::move(incidents),
                                             entries = std::move(entries)](store::Database& database) {
            Result<> saved = store::saveEvents(database, changed).and_then([&] {
                return store::saveIncidents(database, incidents);
            });
            for (auto entry = entries.begin(); saved && entry != entries.end(); ++entry)
                saved = store::appendToStream(database, *entry);
            return saved;
        });
        batch.afterCommit.emplace_back([this] { m_runtime.announce(api::topic::events); });
    }

    void prune(Now now, Batch& batch)
    {
        if (!m_runtime.listens() || now.running < m_nextPruning || m_runtime.storeProblem())
            return;
        // More than has come in since, so that it keeps up at any rate.
        const std::int64_t slice = 2000 + 2 * m_written;
        const Instant oldest =
            m_runtime.worker().clock().retentionTime(now) - m_runtime.currentSettings().of(historySettings()).days;
        batch.expendableWrites.emplace_back([slice, oldest](store::Database& database) {
            return store::pruneEvents(database, slice)
                .and_then([&] { return store::pruneStream(database, store::keptEvents, slice); })
                .and_then([&] { return store::pruneIncidents(database, oldest); });
        });
        m_written = 0;
        m_nextPruning = now.running + 10s;
    }

    Runtime& m_runtime;
    events::EventEntries m_entries;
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

Result<api::ListEvents::Reply> listEvents(const api::ListEvents& request, const ReadView& view)
{
    const auto filter = query::Filter::parse(toText(request.filter()), wallClock(), view.filterNames());
    if (!filter)
        return fail(filter);
    if (request.filter().empty() && request.among().empty())
        return store::loadEvents(view.database, request);
    const std::set<std::uint64_t> among(request.among().begin(), request.among().end());
    return store::loadEvents(view.database, request, [&](const api::Event& event) {
        if (!among.empty() && !among.contains(events::deviceOf(event).value_or(Eui64()).value))
            return false;
        return request.filter().empty() || monitoring::concerns(event, *filter, view.devices);
    });
}

void acknowledgeAlarms(events::EventLog& log, const Call<api::AcknowledgeEvents>& call, const ReadView& view)
{
    const auto& asked = call.request().ids();
    const auto ids = store::unacknowledged(view.database, std::vector(asked.begin(), asked.end()));
    if (!ids) {
        call.reply(fail(ids));
        return;
    }
    call.commit([&log, ids, user = call.user()](Transaction& transaction) {
        for (const std::uint64_t id : *ids) {
            transaction.write(
                [id, user, entry = events::entryForEvent(id, log, transaction.now())](store::Database& database) {
                    return store::acknowledge(database, id, user, wallClock()).and_then([&] {
                        return store::appendToStream(database, entry);
                    });
                });
        }
        api::AcknowledgeEvents::Reply reply;
        reply.set_acknowledged(static_cast<std::uint32_t>(ids->size()));
        return reply;
    });
}

} // namespace

Result<EventSource> addEvents(Runtime& runtime, CsmpEndpoint& csmp)
{
    auto memory = store::loadMonitoring(runtime.viewAtStart().database);
    if (!memory)
        return fail(memory);
    // Readers of the stream may have seen numbers that the database has lost. They would pass over their second use.
    if (store::loadFailover(runtime.viewAtStart().database) == store::Failover::LostCommits)
        memory->lastEvent += 100'000;
    auto& subject = runtime.add<EventModule>(runtime, csmp, *memory);
    runtime.worker().addStep([&subject](Now now, Batch& batch) { return subject.step(now, batch); });

    addAlarmRules(runtime, subject.monitor.thresholds);
    addQuery<api::ListEvents>(runtime, api::Token::VIEWER,
                              "Lists events, open alarms or the audit trail, newest first.", listEvents);
    addStagedCommand<api::AcknowledgeEvents>(
        runtime, api::Token::OPERATOR, "Acknowledges alarms.", api::topic::events,
        [](const auto&, const auto& reply) {
            return AuditRecord{
                Text::phrase("Acknowledged %Ln alarm(s).", nullptr, static_cast<int>(reply.acknowledged()))};
        },
        std::bind_front(acknowledgeAlarms, std::ref(subject.monitor.log)));
    addQuery<api::ReadStream>(
        runtime, api::Token::VIEWER, "Gives the changes of events, incidents and rollouts after a cursor, in order.",
        [](const auto& request, const ReadView& view) { return store::readStream(view.database, request); });
    return EventSource{subject.monitor, subject.onAlerts};
}

} // namespace meshdeck::service
