#include "app/service/modules/monitoring/monitoring.h"

#include "app/service/runtime/requests.h"
#include "app/service/transport/csmp_endpoint.h"
#include "models/api/devices.pb.h"
#include "models/api/topics.h"
#include "models/store/activity_table.h"

namespace meshdeck::service {
namespace {

/// Counts registrations and reports by the second.
class ActivityModule final : public Module {
public:
    ActivityModule(Runtime& runtime, CsmpEndpoint& csmp) : m_runtime(runtime), m_csmp(csmp) {}

    Deadline step(Now now, Batch& batch)
    {
        const std::int64_t second = unixSeconds(now.wall);
        if (second != m_second)
            closeSecond(second);
        // An idle service writes every five seconds; a busy one is writing anyway.
        if (!m_closed.empty() && (batch.hasWrites() || m_closed.size() >= 5)) {
            batch.expendableWrites.emplace_back([closed = std::exchange(m_closed, {})](store::Database& database) {
                return store::saveActivity(database, closed);
            });
            batch.afterCommit.emplace_back([this] { m_runtime.announce(api::topic::activity); });
        }
        return now.running + (Instant(Seconds(second + 1)) - now.wall);
    }

private:
    void closeSecond(std::int64_t next)
    {
        const fleet::Counters& counters = m_csmp.nms().counters();
        const store::Activity activity{std::exchange(m_second, next),
                                       counters.registrations - std::exchange(m_registrations, counters.registrations),
                                       counters.reports - std::exchange(m_reports, counters.reports)};
        if (activity.start != 0 && m_csmp.listening() && !m_runtime.storeProblem())
            m_closed.push_back(activity);
    }

    Runtime& m_runtime;
    CsmpEndpoint& m_csmp;
    std::int64_t m_second = 0;
    std::uint64_t m_registrations = 0;
    std::uint64_t m_reports = 0;
    std::vector<store::Activity> m_closed;
};

Result<api::GetActivity::Reply> activityReply(store::Database& database, const api::GetActivity& request)
{
    const Seconds span = std::min<Seconds>(Seconds(request.span_s()), store::activityRetention);
    const Instant now = wallClock();
    Seconds step = std::max({Seconds(request.step_s()), span / 2000, Seconds(1)});
    auto steps = store::readActivity(database, now - span, step);
    if (request.refine() && steps && !steps->empty()) {
        const Seconds covered(unixSeconds(now) - steps->front().start + 1);
        if (covered < span / 2) {
            step = std::max(Seconds(step.count() * covered.count() / span.count()), Seconds(1));
            steps = store::readActivity(database, now - covered, step);
        }
    }
    if (!steps)
        return fail(steps);
    api::GetActivity::Reply reply;
    reply.set_step_s(static_cast<std::uint32_t>(step.count()));
    for (const store::Activity& activity : *steps) {
        api::GetActivity::Step& out = *reply.add_points();
        out.set_start_ms(activity.start * 1000);
        out.set_registrations_per_s(static_cast<double>(activity.registrations) /
                                    static_cast<double>(activity.seconds));
        out.set_reports_per_s(static_cast<double>(activity.reports) / static_cast<double>(activity.seconds));
    }
    return reply;
}

} // namespace

void addActivity(Runtime& runtime, CsmpEndpoint& csmp)
{
    auto& activity = runtime.add<ActivityModule>(runtime, csmp);
    runtime.worker().addStep([&activity](Now now, Batch& batch) { return activity.step(now, batch); });
    addQuery<api::GetActivity>(
        runtime, api::Token::VIEWER, "Gives the rates of registrations and reports over time.",
        [](const auto& request, const ReadView& view) { return activityReply(view.database, request); });
}

} // namespace meshdeck::service
