#include "models/simulation/rng.h"
#include "models/views/week_pattern.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class WeekPatternTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void writesWindowsAsPeopleDo()
    {
        for (const char* text : {"", "Mon-Fri 01:00-04:00", "22:00-06:00", "Sun 23:30-00:30", "00:00-24:00",
                                 "Mon,Wed-Fri 20:00-24:00; Sun 02:00-03:00", "Sat,Sun 00:00-24:00"})
            QCOMPARE(views::WeekPattern::parse(text)->toText(), text);
        const auto tuesday = views::WeekPattern::parse("Tue 01:00-02:00")->isOpen;
        QVERIFY(tuesday.count() == 2 && tuesday[48 + 2] && tuesday[48 + 3]);
    }

    void readsBackWhatIsPainted()
    {
        simulation::Rng rng(21);
        for (int round = 0; round < 200; ++round) {
            views::WeekPattern painted;
            for (int stroke = rng.between(1, 6); stroke > 0; --stroke) {
                const std::size_t start = rng.below(painted.isOpen.size());
                for (std::size_t slot = start + rng.below(120) + 1; slot > start; --slot)
                    painted.isOpen.set(slot % painted.isOpen.size());
            }
            QVERIFY2(views::WeekPattern::parse(painted.toText()).value().isOpen == painted.isOpen,
                     qPrintable(painted.toText()));
        }
    }
};

MESHDECK_TEST(WeekPatternTest)

} // namespace meshdeck::test

#include "week_pattern_test.moc"
