#include "app/service/modules/monitoring/history_settings.h"
#include "app/service/modules/monitoring/monitoring.h"
#include "app/service/runtime/requests.h"
#include "app/service/transport/csmp_endpoint.h"
#include "models/monitoring/availability_survey.h"
#include "models/monitoring/period.h"
#include "models/query/filter.h"
#include "models/store/incident_tables.h"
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

Result<> summarizeIncidents(api::GetAvailability::Incidents& summary, const Span& period, const query::Filter* filter,
                            const ReadView& view)
{
    constexpr std::size_t shown = 10;
    std::vector<api::Incident> largest;
    std::vector<std::uint32_t> secondsToRestore;
    const Result<> read = store::forEachIncidentIn(view.database, period, [&](const api::Incident& incident) {
        const fleet::Device* first =
            filter ? view.devices.find(Eui64::parse(incident.first_eid()).value_or(Eui64())) : nullptr;
        if (incident.silenced() || (filter && (!first || !filter->matches(*first))))
            return;
        summary.set_count(summary.count() + 1);
        if (incident.has_end_ms())
            secondsToRestore.push_back(static_cast<std::uint32_t>(
                std::max<std::int64_t>(incident.end_ms() - incident.last_start_ms(), 0) / 1000));
        if (largest.size() < shown || incident.devices() > largest.back().devices())
            largest.insert(
                std::ranges::upper_bound(largest, incident.devices(), std::greater(), &api::Incident::devices),
                incident);
        largest.resize(std::min(largest.size(), shown));
    });
    summary.mutable_largest()->Assign(largest.begin(), largest.end());
    summary.set_ended(static_cast<std::uint32_t>(secondsToRestore.size()));
    if (!secondsToRestore.empty()) {
        std::ranges::sort(secondsToRestore);
        summary.set_median_restore_s(secondsToRestore[secondsToRestore.size() / 2]);
        summary.set_longest_restore_s(secondsToRestore.back());
    }
    return read;
}

Result<api::GetAvailability::Reply> availabilityReply(const api::GetAvailability& request, const fleet::PanTable& pans,
                                                      std::optional<Span> watching, const ReadView& view)
{
    const Instant now = wallClock();
    if (!api::GetAvailability::By_IsValid(request.by()))
        return fail(Text::tr("The service does not know that kind of row."));
    auto period = monitoring::periodOf(request, 30 * 24h, now);
    if (!period)
        return fail(period);
    if (period->start < now) // The future is not time that went unwatched.
        period->end = std::min(period->end, now);
    const auto filter = query::Filter::parse(toText(request.filter()), now, view.filterNames());
    if (!filter)
        return fail(filter);
    const auto counter = store::countAvailability(view.database, monitoring::withPeriodBefore(*period), watching);
    if (!counter)
        return fail(counter);
    auto silences = store::loadSilencePlans(view.database, counter->period(), view.filterNames());
    if (!silences)
        return fail(silences);

    monitoring::AvailabilitySurvey survey(*period, *counter, std::move(*silences),
                                          {request.by(), pans, view.filterNames()});
    survey.addAll(view.devices, *filter, request.map());
    api::GetAvailability::Reply reply = survey.reply();
    return summarizeIncidents(*reply.mutable_incidents(), *period, request.filter().empty() ? nullptr : &*filter, view)
        .map([&] { return reply; });
}

} // namespace

MakeReport addAvailability(Runtime& runtime, CsmpEndpoint& csmp)
{
    auto& watch = runtime.add<WatchModule>(runtime, csmp);
    if (runtime.listens())
        runtime.worker().addStep([&watch](Now now, Batch& batch) { return watch.step(now, batch); });
    MakeReport make = [&runtime, &csmp, &watch](const api::GetAvailability& request, const auto& done) {
        runtime.askWorker([&csmp, &watch] { return std::pair(csmp.nms().fleet().pans(), watch.watching()); },
                          [request, done](const auto& gathered, const ReadView& view) {
                              done(availabilityReply(request, gathered.first, gathered.second, view));
                          });
    };
    addStagedQuery<api::GetAvailability>(runtime, api::Token::VIEWER,
                                         "Reports on the availability and the incidents of a period.",
                                         [make](const auto& call, const ReadView&) {
                                             make(call.request(), [call](const auto& report) { call.reply(report); });
                                         });
    return make;
}

} // namespace meshdeck::service
