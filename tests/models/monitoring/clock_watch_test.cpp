#include "models/monitoring/clock_watch.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class ClockWatchTest : public QObject {
    Q_OBJECT

    static Now at(Duration running, Duration ahead = {})
    {
        return {Instant(Seconds(1'800'000'000)) + running + ahead, running};
    }

private Q_SLOTS:
    void agesNothingByAJumpThatIsTakenBack_data()
    {
        QTest::addColumn<int>("days");
        QTest::newRow("ahead") << 3650;
        QTest::newRow("back") << -3650;
    }

    void agesNothingByAJumpThatIsTakenBack()
    {
        const QFETCH(int, days);
        monitoring::ClockWatch clock(at(0s));
        clock.advance(at(1min, 2s));
        QVERIFY(!clock.takeNews());
        clock.advance(at(2min, days * 24h));
        VERIFY_CONTAINS(clock.takeNews().value().toString(), "clock has jumped");
        clock.advance(at(23h, days * 24h));
        QVERIFY(!clock.takeNews());
        QVERIFY(clock.retentionTime(at(23h, days * 24h)) <= at(23h, 2s).wall);
        clock.advance(at(23h));
        QVERIFY(clock.takeNews());
        QVERIFY(clock.retentionTime(at(24h)) == at(24h).wall);
    }

    void believesAJumpThatHoldsForADay()
    {
        monitoring::ClockWatch clock(at(0s));
        clock.advance(at(1min, 1000h));
        clock.advance(at(25h, 1000h));
        QVERIFY(clock.retentionTime(at(25h, 1000h)) == at(25h, 1000h).wall);
    }
};

MESHDECK_TEST(ClockWatchTest)

} // namespace meshdeck::test

#include "clock_watch_test.moc"
