#include "models/store/disk_space.h"
#include "models/store/history_tables.h"
#include "models/store/history_upkeep.h"
#include "models/store/schema.h"
#include "tests/support/postgres.h"
#include "tests/support/runner.h"

#include <QTemporaryDir>

#include <random>

namespace meshdeck::test {

class HistoryStoreTest : public QObject {
    Q_OBJECT

    using Metric = api::GetHistory;

    /// A store, and beside it every sample as it was.
    struct Archive {
        /// Each device reports once. EIDs are at both ends of their range, and the odd ones are in PAN 1.
        void report(std::uint64_t devices)
        {
            std::vector<monitoring::Sample> samples;
            for (std::uint64_t device = 0; device < devices; ++device) {
                monitoring::Sample sample{{std::uint64_t{INT64_MAX} + device}, now - Seconds(1 + random() % 600)};
                sample.values[Metric::SIGNAL] = {-60 - static_cast<std::int64_t>(random() % 30), 1};
                sample.values[Metric::TRAFFIC_IN] = {static_cast<std::int64_t>(random() % 9000), 900};
                sample.rollUps[0] = monitoring::rollUpOfPan(static_cast<std::int32_t>(device % 2));
                samples.push_back(sample);
            }
            all.insert(all.end(), samples.begin(), samples.end());
            VERIFY_OK(database.transaction([&] { return store::saveSamples(database, samples); }));
        }

        bool compact(std::size_t bytes = 10'000'000)
        {
            bool hasMore = false;
            const Result<> done = database.transaction([&] {
                return store::compactHistory(database, retention, now, bytes).map([&](bool more) { hasMore = more; });
            });
            if (!done)
                QTest::qFail(qPrintable(done.error().message), __FILE__, __LINE__);
            return hasMore;
        }

        history::Series read(std::int64_t key, Duration back, Seconds step, history::Family family = {})
        {
            const auto reader = store::HistoryReader::open(database, {family, Metric::SIGNAL, now - back, now, step});
            givenStep = reader->step();
            return reader->read(key).value();
        }

        /// What `read` should have given.
        [[nodiscard]] history::Series expected(std::int64_t key, Duration back) const
        {
            history::Series series;
            for (const monitoring::Sample& sample : all) {
                const auto deviceKey = static_cast<std::int64_t>(sample.eid.value);
                if (deviceKey == key || sample.rollUps[0] == key)
                    sample.appendTo(series);
            }
            const std::int64_t from = history::startOfStep(unixSeconds(now - back), givenStep);
            std::erase_if(series, [&](const history::Point& point) {
                return point.metric != Metric::SIGNAL || point.time < from;
            });
            history::combine(series, givenStep);
            return series;
        }

        [[nodiscard]] std::int64_t count(const std::string& table)
        {
            return database.number("SELECT count(*) FROM " + table).value();
        }

        store::Database database = store::openStore(placeForStore()).value();
        history::Retention retention;
        Instant now = fromUnixMillis(1'800'000'000'000);
        std::vector<monitoring::Sample> all;
        Seconds givenStep{};
        std::mt19937_64 random{1}; // NOLINT(cert-msc32-c,cert-msc51-cpp): seeded, so that a failure repeats.
    };

private Q_SLOTS:
    void givesTheSameAnswersAtEveryStageOfItsMerges()
    {
        Archive archive;
        for (int round = 0; round < 120; ++round, archive.now += 30min) {
            archive.report(150);
            archive.compact(round % 60 < 50 ? 1500 : 60'000);
            for (const std::int64_t key : {INT64_MAX, INT64_MIN, INT64_MIN + round}) {
                const history::Series series = archive.read(key, 72h, round % 2 == 0 ? 1s : 1h);
                QVERIFY(!series.empty());
                QVERIFY(series == archive.expected(key, 72h));
            }
        }
        const history::Series ofPan = archive.read(monitoring::rollUpOfPan(1), 72h, 6h, history::Family::RollUps);
        QVERIFY(ofPan == archive.expected(monitoring::rollUpOfPan(1), 72h));
        QCOMPARE(ofPan[1].weight, 12 * 75);
    }

    void keepsEachTierForItsTime()
    {
        Archive archive;
        archive.retention = {48h, 5 * 24h, 20 * 24h};
        for (int round = 0; round < 60 * 3; ++round, archive.now += 8h) {
            archive.report(3);
            QVERIFY(!archive.compact());
        }
        for (const auto& [days, step] : {std::pair<int, Seconds>{2, 1s}, {5, 1h}, {20, 24h}}) {
            const history::Series series = archive.read(INT64_MAX, days * 24h, 1s);
            QCOMPARE(archive.givenStep, step);
            QVERIFY(series == archive.expected(INT64_MAX, days * 24h));
        }
        QCOMPARE_LE(archive.read(INT64_MAX, 100 * 24h, 24h).size(), 20U + 17); // Sixteen days expire together.

        archive.now += 100 * 24h;
        QVERIFY(!archive.compact());
        QCOMPARE(archive.count("history_runs") + archive.count("history_blocks"), 0);
        if (runsOnPostgres())
            QCOMPARE(archive.count("pg_inherits WHERE inhparent = 'history_blocks'::regclass"), 1);
    }

    void forgetsRemovedDevicesAlsoInTheMiddleOfAMerge()
    {
        Archive archive;
        for (int round = 0; round < 16; ++round, archive.now += 15min)
            archive.report(40);
        QVERIFY(archive.compact(1000));
        std::vector<Eui64> removed(25);
        for (std::size_t device = 0; device < removed.size(); ++device)
            removed[device] = archive.all[device].eid;
        VERIFY_OK(store::forgetHistory(archive.database, removed, archive.now));
        archive.now += 15min;
        archive.report(40); // They have been added again.
        for (int round = 0; round < 3; ++round) {
            for (std::size_t device = 0; device < 40; ++device)
                QCOMPARE(archive.read(static_cast<std::int64_t>(archive.all[device].eid.value), 24h, 1s).size(),
                         device < 25 ? 1U : 17U);
            VERIFY_OK(store::deleteForgottenHistory(archive.database));
            archive.compact();
        }
        QCOMPARE(archive.count("removed_devices"), 0);
    }

    void shrinksAFileThatAnEarlierVersionMade()
    {
        const QTemporaryDir folder;
        const QString file = folder.filePath("old.db");
        VERIFY_OK(store::openStore(file, store::migrations().first(8)));
        store::Database database = store::openStore(file).value();
        for (int round = 0; round < 30; ++round)
            VERIFY_OK(database.run("INSERT INTO history_blocks VALUES (0, 1, ?, ?)", {round, Bytes(1'000'000)}));
        VERIFY_OK(database.script("DELETE FROM history_blocks; PRAGMA wal_checkpoint"));
        QCOMPARE_GT(QFileInfo(file).size(), 30'000'000);
        QVERIFY(store::shrink(database).value());
        QVERIFY(!store::shrink(database).value());
        VERIFY_OK(database.script("PRAGMA wal_checkpoint"));
        QCOMPARE_LT(QFileInfo(file).size(), 6'000'000);
    }

    void saysWhenABlockIsDamaged()
    {
        Archive archive;
        archive.report(3);
        VERIFY_OK(archive.database.run("UPDATE history_blocks SET content = ?", {Bytes{1, 200}}));
        VERIFY_CONTAINS(errorOf(store::HistoryReader::open(archive.database, {.to = archive.now})->read(1)),
                        "damaged history");
        VERIFY_CONTAINS(errorOf(store::compactHistory(archive.database, {}, archive.now + 48h, 1000)),
                        "damaged history");
    }
};

MESHDECK_TEST(HistoryStoreTest)

} // namespace meshdeck::test

#include "history_store_test.moc"
