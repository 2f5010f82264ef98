#include "models/monitoring/availability_survey.h"
#include "models/store/schema.h"
#include "models/store/state_log.h"
#include "tests/support/monitor_fixture.h"
#include "tests/support/postgres.h"
#include "tests/support/runner.h"

#include <random>

namespace meshdeck::test {

class AvailabilityTest : public QObject {
    Q_OBJECT

    using State = fleet::State;

    static Instant minute(std::size_t number) { return Instant(std::chrono::minutes(30'000'000 + number)); }

    static api::GetAvailability::Reply reportOn(MonitorFixture& fixture, const Span& period,
                                                std::vector<monitoring::SilencePlan> silences = {})
    {
        const auto counter = store::countAvailability(fixture.database, monitoring::withPeriodBefore(period)).value();
        const fleet::Fleet& fleet = fixture.nms().fleet();
        monitoring::AvailabilitySurvey survey(period, counter, std::move(silences),
                                              {api::GetAvailability::ALL, fleet.pans(), fixture.nms().filterNames()});
        for (const fleet::Device& device : fleet.devices().all())
            survey.add(device);
        return survey.reply();
    }

    /// Those that are off, or behind one that is.
    static int countUnreachable(const simulation::Simulation& mesh)
    {
        int count = 0;
        for (std::uint32_t device = 0; device < mesh.world().nodes.size(); ++device) {
            std::optional<std::uint32_t> hop = device;
            while (hop && mesh.agent(*hop).isOn())
                hop = mesh.world().nodes[*hop].parent;
            count += hop ? 1 : 0;
        }
        return count;
    }

private Q_SLOTS:
    void agreesWithTheSimulatorOverAMonthWithRestarts()
    {
        constexpr std::uint32_t devices = 40;
        constexpr Duration step = 7min;
        simulation::Rng random(7);
        MonitorFixture fixture;
        simulation::Simulation& mesh = fixture.simulate({.devices = devices, .panSize = 20});
        fixture.pass(2h);
        const Instant start = fixture.now.wall;
        Span watched{start, start};
        Duration stopped{};
        std::map<std::uint32_t, Instant> repairs;
        std::int64_t unreachable = 0;
        std::int64_t steps = 0;
        for (; fixture.now.wall < start + 30 * 24h; ++steps) {
            if (const auto device = static_cast<std::uint32_t>(random.bits() % (50ULL * devices)); device < devices) {
                mesh.setPower(device, false, fixture.deviceTime());
                repairs[device] = fixture.now.wall + 2h + 1min * (random.bits() % 600);
            }
            std::erase_if(repairs, [&](const auto& repair) {
                if (repair.second <= fixture.now.wall)
                    mesh.setPower(repair.first, true, fixture.deviceTime());
                return repair.second <= fixture.now.wall;
            });
            unreachable += countUnreachable(mesh);
            fixture.pass(step);
            if (steps % 600 == 599) {
                VERIFY_OK(store::saveWatched(fixture.database, {watched.start, fixture.now.wall}));
                const Duration pause = steps % 1200 == 599 ? 1min : 3h;
                fixture.restart(pause);
                fixture.begin();
                stopped += pause;
                watched.start = fixture.now.wall;
            }
        }
        VERIFY_OK(store::saveWatched(fixture.database, {watched.start, fixture.now.wall}));

        const double truth = 1 - static_cast<double>(unreachable) / static_cast<double>(steps * devices);
        const api::GetAvailability::Row total = reportOn(fixture, {start, fixture.now.wall}).total();
        qInfo("Reported %.3f%%, and true %.3f%%.", 100 * total.availability(), 100 * truth);
        QCOMPARE_LT(truth, 0.98); // With little time down, any rule would agree.
        QCOMPARE_LT(std::abs(total.availability() - truth), 0.001);
        QCOMPARE(std::llround(total.unwatched_s()), devices * (stopped / 1s));
    }

    void statesSilencedTimeApart()
    {
        MonitorFixture fixture;
        simulation::Simulation& mesh = fixture.simulate({.devices = 1});
        fixture.pass(2h);
        const Span period{fixture.now.wall, fixture.now.wall + 10h};
        fixture.pass(2h);
        mesh.setPower(0, false, fixture.now);
        fixture.pass(3h);
        mesh.setPower(0, true, fixture.now);
        fixture.pass(5h);
        VERIFY_OK(store::saveWatched(fixture.database, period));
        QCOMPARE_GT(reportOn(fixture, period).total().down_s(), 2.5 * 3600);

        std::vector<monitoring::SilencePlan> silences{{.period = {period.start + 2h, period.start + 6h}}};
        const api::GetAvailability::Row total = reportOn(fixture, period, std::move(silences)).total();
        QCOMPARE(std::tuple(total.down_s(), total.silenced_s(), total.watched_s()),
                 std::tuple(0.0, 4 * 3600.0, 6 * 3600.0));
    }

    void countsWhatALookAtEachMinuteCounts()
    {
        std::mt19937_64 random(1); // NOLINT(cert-msc32-c,cert-msc51-cpp): seeded, so that a failure repeats.
        store::Database database = store::openStore(placeForStore()).value();
        constexpr std::size_t minutes = 300;
        std::vector<std::array<State, 6>> states; // In each minute.
        std::array<State, 6> now{};
        for (std::size_t at = 0; at < minutes; ++at) {
            std::vector<fleet::StateChange> changes;
            for (std::size_t device = 0; device < now.size(); ++device) {
                const auto next = static_cast<State>(random() % fleet::stateCount);
                if (random() % (5 + 30 * device) == 0 && next != now[device]) {
                    changes.push_back({{device}, now[device], next});
                    now[device] = next;
                }
            }
            VERIFY_OK(store::saveStateChanges(database, minute(at), changes));
            states.push_back(now);
        }
        for (const Span& span : {Span{minute(0), minute(100)}, {minute(140), minute(250)}, {minute(200), minute(300)}})
            VERIFY_OK(store::saveWatched(database, span));

        for (int round = 0; round < 100; ++round) {
            const std::size_t from = random() % minutes;
            const std::size_t to = from + 1 + random() % (minutes - from);
            const auto counter = store::countAvailability(database, {minute(from), minute(to)}).value();
            for (std::size_t device = 0; device < now.size(); ++device) {
                monitoring::Availability expected;
                for (std::size_t at = from; at < to; ++at) {
                    if ((at < 100 || at >= 140) && states[at][device] != State::Unheard)
                        expected += {1min, states[at][device] == State::Down ? 1min : 0min};
                }
                const monitoring::Availability counted = counter.of({.eid = {device}, .state = now[device]});
                QCOMPARE(counted.watched.count(), expected.watched.count());
                QCOMPARE(counted.down.count(), expected.down.count());
            }
        }
    }

    void givesANewDeviceNothingOfARemovedOneWithItsEid()
    {
        const Span period{minute(0), minute(100)};
        monitoring::AvailabilityCounter counter(period, {&period, 1});
        counter.add(minute(10), std::array{fleet::StateChange{{1}, State::Up, State::Down}});
        QVERIFY(!counter.of({.eid = {1}}).share());
        counter.add(minute(50), std::array{fleet::StateChange{{1}, State::Unheard, State::Up}});
        QCOMPARE(counter.of({.eid = {1}, .state = State::Up}).share().value(), 1.0);
    }

    void weighsDevicesByTheirTimeAndPutsTheWorstFirst()
    {
        const fleet::PanTable pans;
        const fleet::ConfigGroups groups;
        monitoring::AvailabilityReport report(api::GetAvailability::LABEL, pans, {groups});
        const fleet::Device both{.description = fleet::Description(QString(), {"a", "b"})};
        const fleet::Device one{.description = fleet::Description(QString(), {"a"})};
        report.add(both, {1h, 30min});
        report.add(one, {3h, 0h});
        report.add(one, {});
        const api::GetAvailability::Reply reply = report.reply();
        QCOMPARE(reply.rows(0).key(), "b");
        QCOMPARE(reply.rows(1).availability(), 0.875);
        QCOMPARE(reply.rows(1).devices(), 2U);
    }
};

MESHDECK_TEST(AvailabilityTest)

} // namespace meshdeck::test

#include "availability_test.moc"
