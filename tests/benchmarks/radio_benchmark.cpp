#include "models/jobs/dispatcher.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/rollout_fixture.h"

#include <cmath>

namespace meshdeck::bench {
namespace {

constexpr std::uint32_t metersOnRadio = 1000;

simulation::SimulationOptions meshOnRadio()
{
    return {.devices = metersOnRadio,
            .model = "SIM-METER",
            .panSize = metersOnRadio,
            .bitRate = 50'000,
            .registerMin = 5min,
            .registerMax = 20min};
}

struct RadioRun {
    Duration transfer{};
    Duration whole{};
    Duration predicted{};
    double reports = 0; ///< The share that arrives during the transfer.
    std::size_t mostDown = 0;
    std::size_t updated = 0;
};

/// Counts the periodic reports that arrive, and by the gaps between them those that do not.
class ReportCounter {
public:
    explicit ReportCounter(fleet::Fleet& fleet)
    {
        fleet.listen(fleet::ReportListener::History, std::bind_front(&ReportCounter::hear, this));
    }

    [[nodiscard]] double success() const { return m_arrived / m_due; }

private:
    void hear(const fleet::Device& device, const fleet::Heard& heard)
    {
        if (heard.kind == fleet::MessageKind::Registration)
            m_last.erase(device.eid);
        if (heard.kind != fleet::MessageKind::Report || !heard.decoded.has(csmp::tlv::interfaceMetrics))
            return;
        if (const auto last = m_last.find(device.eid); last != m_last.end()) {
            const std::chrono::duration<double> gap = heard.now.running - last->second;
            m_due += std::max(std::round(gap / device.setup->reportInterval), 1.0);
            ++m_arrived;
        }
        m_last[device.eid] = heard.now.running;
    }

    std::map<Eui64, Uptime> m_last;
    double m_arrived = 0;
    double m_due = 0;
};

double reportSuccessWhenIdle()
{
    test::RolloutFixture idle(meshOnRadio());
    idle.pass(30min);
    ReportCounter reports(idle.nms().fleet());
    idle.pass(3h);
    return reports.success();
}

/// Refreshes every device, and pushes a new setting to each. A rate of 0 is the found pace.
Result<> startCommands(test::RolloutFixture& fixture, jobs::Dispatcher& dispatcher, double rate)
{
    if (const auto put = fixture.nms().groups().put(2, "north", {{"register_min", "6m"}}); !put)
        return fail(put);
    std::vector<Eui64> eids;
    for (const simulation::Node& node : fixture.mesh().world().nodes) {
        eids.push_back(node.eid);
        fixture.nms().fleet().edit(node.eid).setConfigurationGroup(2);
    }
    for (const auto kind : {api::Command::REFRESH, api::Command::PUSH}) {
        api::Command command;
        command.set_kind(kind);
        command.set_rate(rate);
        if (const auto started = dispatcher.start(command, eids, fixture.now); !started)
            return fail(started);
    }
    return {};
}

Result<RadioRun> updateOverRadio(double rolloutRate, std::optional<double> commandRate)
{
    test::RolloutFixture fixture(meshOnRadio());
    fixture.pass(10min);
    ReportCounter reports(fixture.nms().fleet());
    fixture.pass(20min);
    jobs::Dispatcher dispatcher({fixture.nms().deviceAccess(), fixture.nms().reconciler()}, {});
    fixture.alsoAdvance = [&, rollouts = fixture.alsoAdvance](Now now) {
        const Deadline next = rollouts(now);
        return earliest(next, dispatcher.advance(now));
    };
    api::RolloutPlan plan;
    plan.set_finds_pace(rolloutRate == 0);
    if (rolloutRate > 0)
        plan.set_rate(rolloutRate);
    const Bytes image = test::makeImage(200 * 512);
    const Instant start = fixture.now.wall;
    if (const Result<> commanded = commandRate ? startCommands(fixture, dispatcher, *commandRate) : Result<>();
        !commanded)
        return fail(commanded);
    fixture.pass(1s);
    RadioRun run{.predicted = fromUnixMillis(fixture.preview(plan, image)->forecast().end_ms()) - start};
    if (const Result<> started = fixture.start(plan, image); !started)
        return fail(started);

    while (fixture.rollout().state() == api::Rollout::RUNNING && fixture.now.wall < start + 24h) {
        fixture.pass(20s);
        run.mostDown = std::max(run.mostDown, fixture.count(fleet::State::Down));
        if (run.transfer == 0s && fixture.rollout().phase() != api::Rollout::TRANSFERRING) {
            run.transfer = fixture.now.wall - start;
            run.reports = reports.success();
        }
    }
    run.whole = fixture.now.wall - start;
    run.updated = fixture.running("4.0.0");
    return run;
}

void reportRun(const QString& name, const RadioRun& run)
{
    report(name, formatDuration(run.whole),
           QString("predicted %1; transfer %2; %3% of the reports; %4 Down; %5 updated")
               .arg(formatDuration(run.predicted), formatDuration(run.transfer))
               .arg(100 * run.reports, 0, 'f', 1)
               .arg(run.mostDown)
               .arg(run.updated));
}

} // namespace

Result<> sharedRadio()
{
    const double idle = reportSuccessWhenIdle();
    report("reports that arrive when it is idle", QString("%1%").arg(100 * idle, 0, 'f', 1));
    const auto found = updateOverRadio(0, 0);
    if (!found)
        return fail(found);
    reportRun("the found pace", *found);
    const auto alone = updateOverRadio(0, std::nullopt);
    if (!alone)
        return fail(alone);
    reportRun("the found pace, without the commands", *alone);
    const auto released = updateOverRadio(2, 5);
    if (!released)
        return fail(released);
    reportRun("2 packets and 5 commands a second", *released);

    std::optional<Duration> best;
    for (const double rate : {0.4, 0.5, 0.6, 0.7, 1.0}) {
        const auto fixed = updateOverRadio(rate, rate);
        if (!fixed)
            return fail(fixed);
        reportRun(QString("%1 a second").arg(rate), *fixed);
        if (fixed->reports >= 0.99 * idle && fixed->mostDown == 0 && fixed->updated == metersOnRadio)
            best = std::min(best.value_or(fixed->whole), fixed->whole);
    }
    if (!best)
        return fail("No fixed pace let 99% of the reports through.");
    report("the found pace's time against the best harmless one's",
           QString::number(std::chrono::duration<double>(found->whole) / *best, 'f', 2));
    return {};
}

} // namespace meshdeck::bench
