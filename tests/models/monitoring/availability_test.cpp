#include "models/monitoring/availability_report.h"
#include "models/store/schema.h"
#include "models/store/state_log.h"
#include "tests/support/postgres.h"
#include "tests/support/runner.h"

#include <random>

namespace meshdeck::test {

class AvailabilityTest : public QObject {
    Q_OBJECT

    using State = fleet::State;

    static Instant minute(std::size_t number) { return Instant(std::chrono::minutes(30'000'000 + number)); }

private Q_SLOTS:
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
        monitoring::AvailabilityReport report(api::GetAvailability::LABEL, pans, groups);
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
