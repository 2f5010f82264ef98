#include "app/service/modules/monitoring/history_settings.h"
#include "app/service/modules/monitoring/monitoring.h"
#include "app/service/runtime/requests.h"
#include "app/service/transport/csmp_endpoint.h"
#include "models/monitoring/availability_report.h"
#include "models/monitoring/period.h"
#include "models/query/filter.h"
#include "models/store/state_log.h"

namespace meshdeck::service {
namespace {

/// Stores the times in which the service can hear devices and store what it hears.
class WatchModule final : public Module {
public:
    WatchModule(Runtime& runtime, const CsmpEndpoint& csmp) : m_runtime(runtime), m_csmp(csmp) {}

    [[nodiscard]] std::optional<Span> watching() const { return m_watching; }

    Deadline step(Now now, Batch& batch)
    {
        if (now.running < m_nextCheck && !m_runtime.worker().isStopping())
            return m_nextCheck;
        m_nextCheck = now.running + 1s;
        const bool canWatch = m_csmp.listening() && !m_runtime.storeProblem();
        // A machine that has slept has not watched, and a clock that has jumped tells nothing of the time between.
        const bool goesOn = m_watching && canWatch && now.wall >= m_watching->end && now.wall - m_watching->end < 30s;
        if (goesOn)
            m_watching->end = now.wall;
        const bool ends = m_watching && (!goesOn || m_watching->end - m_watching->start >= 24h);
        if (m_watching && (ends || now.running >= m_nextSave || m_runtime.worker().isStopping()))
            save(*m_watching, now, batch);
        if (ends)
            m_watching.reset();
        if (!m_watching && canWatch)
            m_watching = Span{now.wall, now.wall};
        return m_nextCheck;
    }

private:
    void save(const Span& span, Now now, Batch& batch)
    {
        m_nextSave = now.running + 5s;
        const Instant oldest = m_runtime.worker().clock().retentionTime(now) -
                               m_runtime.currentSettings().of(historySettings()).days - 24h;
        batch.expendableWrites.emplace_back([span, oldest](store::Database& database) {
            return store::saveWatched(database, span).and_then([&] { return store::pruneStateLog(database, oldest); });
        });
    }

    Runtime& m_runtime;
    const CsmpEndpoint& m_csmp;
    std::optional<Span> m_watching;
    Uptime m_nextCheck{};
    Uptime m_nextSave{};
};

Result<api::GetAvailability::Reply> availabilityReply(const api::GetAvailability& request, const fleet::PanTable& pans,
                                                      std::optional<Span> watching, const ReadView& view)
{
    const Instant now = wallClock();
    if (!api::GetAvailability::By_IsValid(request.by()))
        return fail(Text::tr("The service does not know that kind of row."));
    const auto period = monitoring::periodOf(request, 30 * 24h, now);
    if (!period)
        return fail(period);
    const auto filter = query::Filter::parse(toText(request.filter()), now, view.groups);
    if (!filter)
        return fail(filter);
    const auto counter = store::countAvailability(view.database, *period, watching);
    if (!counter)
        return fail(counter);

    monitoring::AvailabilityReport report(request.by(), pans, view.groups);
    for (const fleet::Device& device : view.devices.all()) {
        if (filter->matches(device))
            report.add(device, counter->of(device));
    }
    api::GetAvailability::Reply reply = report.reply();
    reply.set_from_ms(unixMillis(period->start));
    reply.set_to_ms(unixMillis(period->end));
    reply.set_watched_ms(counter->watched().count());
    return reply;
}

} // namespace

void addAvailability(Runtime& runtime, CsmpEndpoint& csmp)
{
    auto& watch = runtime.add<WatchModule>(runtime, csmp);
    if (runtime.listens())
        runtime.worker().addStep([&watch](Now now, Batch& batch) { return watch.step(now, batch); });
    addStagedQuery<api::GetAvailability>(
        runtime, api::Token::VIEWER, "Gives the share of a period in which devices were not Down.",
        [&runtime, &csmp, &watch](const auto& call, const ReadView&) {
            runtime.askWorker([&csmp, &watch] { return std::pair(csmp.nms().fleet().pans(), watch.watching()); },
                              [call](const auto& gathered, const ReadView& view) {
                                  call.reply(availabilityReply(call.request(), gathered.first, gathered.second, view));
                              });
        });
}

} // namespace meshdeck::service
