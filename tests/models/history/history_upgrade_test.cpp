#include "models/store/history_tables.h"
#include "models/store/history_upkeep.h"
#include "models/store/schema.h"
#include "tests/support/postgres.h"
#include "tests/support/runner.h"

#include <QTemporaryDir>

namespace meshdeck::test {

class HistoryUpgradeTest : public QObject {
    Q_OBJECT

    static constexpr std::int64_t end = 1'800'000'123;
    /// The seconds of each old tier's buckets, and for how long it kept them.
    static constexpr std::array<std::pair<std::int64_t, std::int64_t>, 3> tiers{
        {{10, 3600}, {900, 86'400}, {21'600, 31 * 86'400}}};

    /// Three days of reports of two devices, as schema 16 stored them.
    static Result<> fillOldTable(store::Database& database)
    {
        Result<> result;
        for (std::int64_t time = end - 3 * 86'400L; time <= end; time += 611) {
            for (std::size_t tier = 0; result && tier < tiers.size(); ++tier) {
                if (time / tiers[tier].first < (end - tiers[tier].second) / tiers[tier].first)
                    continue;
                result = database.run("INSERT INTO history VALUES (?1, ?2, ?3, ?4, 1, 0, 0, 0, 0, ?5, 611, 0, 0, ?6, "
                                      "1) ON CONFLICT (tier, bucket, eid) DO UPDATE SET "
                                      "signal = history.signal + ?4, signal_weight = history.signal_weight + 1, "
                                      "bytes_in = history.bytes_in + ?5, "
                                      "bytes_in_weight = history.bytes_in_weight + 611, uptime = ?6",
                                      {tier, time / tiers[tier].first, time % 2 == 0 ? -5 : 5, -60 - time % 31,
                                       time % 977, time % 100'000});
            }
        }
        return result;
    }

    using Curves = QList<QList<std::int64_t>>;

    static Curves oldCurves(store::Database& database)
    {
        Curves curves;
        for (const char* column : {"signal", "bytes_in", "uptime"}) {
            std::ignore = database.each(
                QString("SELECT bucket, %1, %1_weight FROM history ORDER BY tier, eid, bucket")
                    .arg(column)
                    .toStdString(),
                {}, [&](store::Row& row) { curves.push_back({row.number(), row.number(), row.number()}); });
        }
        return curves;
    }

    static Curves newCurves(store::Database& database)
    {
        Curves curves;
        for (const std::uint32_t metric : {0U, 3U, 5U}) {
            for (const auto& [step, span] : tiers) {
                const store::HistoryRange range{
                    {}, metric, Instant(Seconds(end - span)), Instant(Seconds(end)), Seconds(step)};
                for (const std::int64_t eid : {-5, 5}) {
                    for (const history::Point& point :
                         history::Series(store::HistoryReader::open(database, range)->read(eid).value()))
                        curves.push_back({point.time / step, point.sum, point.weight});
                }
            }
        }
        return curves;
    }

private Q_SLOTS:
    void givesEveryOldChartAgainAlsoAfterAnInterruption()
    {
        const QTemporaryDir folder;
        const QString place = placeForStore(folder.filePath("old.db"));
        store::Database old = store::openStore(place, store::migrations().first(17)).value();
        VERIFY_OK(old.transaction([&] { return fillOldTable(old); }));
        const Curves before = oldCurves(old);
        QCOMPARE_GT(before.size(), 300);

        VERIFY_OK(old.script(runsOnPostgres() ? "ALTER TABLE history_runs ADD CONSTRAINT stop CHECK (id < 50)"
                                              : "CREATE TRIGGER stop BEFORE INSERT ON history_runs WHEN NEW.id = 50 "
                                                "BEGIN SELECT RAISE(ABORT, 'stop'); END"));
        VERIFY_CONTAINS(errorOf(store::openStore(place)), "stop");
        QCOMPARE(old.number("SELECT count(*) FROM history_runs").value(), 49);
        VERIFY_OK(old.script(runsOnPostgres() ? "ALTER TABLE history_runs DROP CONSTRAINT stop" : "DROP TRIGGER stop"));

        store::Database database = store::openStore(place).value();
        QCOMPARE(newCurves(database), before);
        QVERIFY(!store::compactHistory(database, {}, Instant(Seconds(end)), 10'000'000).value());
        QCOMPARE(newCurves(database), before);
    }
};

MESHDECK_TEST(HistoryUpgradeTest)

} // namespace meshdeck::test

#include "history_upgrade_test.moc"
