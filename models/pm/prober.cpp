#include "models/pm/prober.h"

#include "models/base/text.h"

namespace meshdeck::pm {

Result<> Prober::checkRoom(std::size_t more) const
{
    if (m_runs.size() + more <= maxRunning)
        return {};
    return fail(ErrorCode::Limit, Text::tr("At most %1 probes run at a time: %2 do, and these are %3 more.")
                                      .arg(maxRunning)
                                      .arg(m_runs.size())
                                      .arg(more));
}

Result<std::vector<std::uint64_t>> Prober::start(const std::vector<api::Flow>& flows, Now now)
{
    Result<> valid = checkRoom(flows.size());
    for (const api::Flow& flow : flows)
        valid = valid.and_then([&] { return ProbePlan::of(flow.probe(), m_keyring).map([](const auto&) {}); });
    if (!valid)
        return fail(valid);

    std::vector<std::uint64_t> ids;
    for (api::Flow flow : flows) {
        flow.set_server(ProbePlan::of(flow.probe(), m_keyring)->firstHop().authority().toStdString());
        flow.set_name(flow.name().empty() ? flow.probe().uri() : flow.name());
        flow.set_inner(flow.probe().placement() == api::Probe::INNER);
        flow.mutable_probe()->set_running(true);
        ids.push_back(m_flowTable.add(flow, now));
        if (flow.probe().placement() == api::Probe::BOTH) {
            flow.clear_probe();
            flow.set_inner(true);
            flow.set_parent(ids.back());
            m_flowTable.add(flow, now);
        }
        std::ignore = run(ids.back());
    }
    return ids;
}

Result<> Prober::run(std::uint64_t id)
{
    api::Flow& flow = *m_flowTable.record(id);
    return ProbePlan::of(flow.probe(), m_keyring).map([&](const ProbePlan& plan) {
        auto& made = m_runs[id];
        made = std::make_shared<ProbeRun>(m_client, m_keyring, m_config, flow.probe(), plan, !flow.eid().empty());
        m_flowTable.attach(id, made->outer ? made->outer : made->inner);
        if (made->outer && made->inner)
            m_flowTable.attach(id + 1, made->inner);
        flow.mutable_probe()->set_running(true);
        m_flowTable.save(id);
    });
}

void Prober::stop(std::uint64_t id)
{
    if (const auto node = m_runs.extract(id)) {
        for (const auto& point : {node.mapped()->outer, node.mapped()->inner}) {
            if (point)
                point->counter.finish();
        }
    }
    m_flowTable.record(id)->mutable_probe()->set_running(false);
    m_flowTable.save(id);
    m_flowTable.save(id + 1);
}

void Prober::resumeStored()
{
    for (const std::uint64_t id : m_flowTable.ids()) {
        const api::Probe& probe = m_flowTable.record(id)->probe();
        if (probe.running() && (probe.count() > 0 || !run(id)))
            stop(id);
    }
}

Result<std::uint32_t> Prober::control(const api::ControlFlows& request, Now now)
{
    using Action = api::ControlFlows;
    std::set<std::uint64_t> ids;
    for (const std::uint64_t id : request.ids()) {
        const api::Flow* flow = m_flowTable.record(id);
        if (!flow)
            return fail(ErrorCode::NotFound, Text::tr("There is no flow %1.").arg(id));
        const api::Flow& owner = flow->parent() != 0 ? *m_flowTable.record(flow->parent()) : *flow;
        if (request.action() != Action::REMOVE && !owner.has_probe())
            return fail(ErrorCode::Conflict, Text::tr("Flow %1 is not a probe.").arg(id));
        if (request.action() == Action::REMOVE || owner.probe().running() == (request.action() == Action::STOP))
            ids.insert(owner.id());
    }
    Result<> done = checkRoom(request.action() == Action::RESUME ? ids.size() : 0);
    for (const std::uint64_t id : ids) {
        if (request.action() == Action::RESUME)
            done = done.and_then([&] { return run(id); });
        else if (m_flowTable.record(id)->has_probe())
            stop(id);
        if (request.action() == Action::REMOVE)
            m_flowTable.remove(id, now);
    }
    return done.map([&] { return static_cast<std::uint32_t>(ids.size()); });
}

std::uint64_t Prober::userOf(const std::string& credential) const
{
    for (const std::uint64_t id : m_flowTable.ids()) {
        if (const api::Probe& probe = m_flowTable.record(id)->probe();
            (probe.running() || probe.count() == 0) && (probe.dtls() == credential || probe.oscore() == credential))
            return id;
    }
    return 0;
}

bool Prober::hasNews() const
{
    return std::ranges::any_of(m_runs, [](const auto& run) { return run.second->hasNews; });
}

Deadline Prober::advance(Now now)
{
    const bool surveys = now.running >= m_nextSurvey;
    m_nextSurvey = surveys ? now.running + 10s : m_nextSurvey;
    Deadline next;
    for (auto entry = m_runs.begin(); entry != m_runs.end();) {
        const std::uint64_t id = entry->first;
        ProbeRun& run = *(entry++)->second;
        if (const std::string& eid = surveys ? m_flowTable.record(id)->eid() : ""; !eid.empty() && addressOf) {
            if (const auto address = addressOf(eid))
                run.moveTo(*address);
        }
        if (run.hasNews) {
            run.hasNews = false;
            api::Flow& flow = *m_flowTable.record(id);
            flow.mutable_probe()->set_sent(run.sent());
            run.describe(flow);
            if (run.outer && run.inner)
                run.describe(*m_flowTable.record(id + 1));
        }
        next = earliest(next, run.advance(now));
        if (run.hasEnded())
            stop(id);
    }
    return next;
}

} // namespace meshdeck::pm
