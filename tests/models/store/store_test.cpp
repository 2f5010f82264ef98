#include "models/store/activity_table.h"
#include "models/store/fleet_tables.h"
#include "models/store/journal_tables.h"
#include "models/store/schema.h"
#include "tests/support/engine_fixture.h"
#include "tests/support/postgres.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class StoreTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void givesBackEveryStoredFieldOfADevice()
    {
        auto database = store::openStore(placeForStore()).value();
        const fleet::Device saved{.eid = {0xFEDCBA9876543210},
                                  .description = fleet::Description("Zähler '); DROP TABLE devices; --", {"a", "b c"}),
                                  .serial = CompactText(QString("S")),
                                  .product = Interned(fleet::Product{"M", "K", "1.2", "H", Bytes(32, 9), "B"}),
                                  .setup = Interned(fleet::Setup{{10, 11}, {12, 13}, 14, 15s, 16s, 26, 27}),
                                  .link = {1, {}, -70, 4, 5, 3, ~0ULL, 6},
                                  .state = fleet::State::Down,
                                  .retired = true,
                                  .power = fleet::Power::Restored,
                                  .isSleepy = true,
                                  .endpoint = {IpAddress::v4(7), 8, 9},
                                  .lastSeen = Instant(17ms),
                                  .incident = 28,
                                  .session = ~1ULL,
                                  .registeredAt = Instant(18ms),
                                  .heardAt = 19ms,
                                  .downAt = 20ms,
                                  .newest = {21, 22, 23, 24},
                                  .clock = 4'000'000'000,
                                  .home = 25,
                                  .sendsHeartbeats = true};
        VERIFY_OK(store::saveFleet(database, {.devices = {saved, {.eid = {2}}}}));
        const fleet::Snapshot snapshot = store::loadFleet(database).value();
        const auto fields = [](const fleet::Device& d) {
            return std::tuple(d.name(), d.labels(), d.serial, d.runs(), d.link.pan, d.link.hops, d.link.rssi,
                              d.link.pathEtx, d.link.parents, d.link.interfaceId, d.link.parent, d.link.meshInterface,
                              d.state, d.sendsHeartbeats, d.refusedSetup, d.endpoint, d.session, *d.setup, d.lastSeen,
                              d.registeredAt, d.heardAt, d.downAt, d.clock, d.newest, d.retired, d.home, d.incident,
                              bool{d.isSleepy}, d.power);
        };
        QVERIFY(fields(*snapshot.devices.find(saved.eid)) == fields(saved));
        QVERIFY(fields(*snapshot.devices.find({2})) == fields({}));
    }

    void keepsTheDevicesOfEveryEarlierSchema()
    {
        for (std::size_t version = 1; version <= 7; ++version) {
            const QTemporaryDir folder;
            const QString place = placeForStore(folder.filePath("db"));
            VERIFY_OK(store::openStore(place, store::migrations().first(version))
                          ->run("INSERT INTO devices (eid, name, labels, model, rssi, state, address, port, session, "
                                "newest_report) VALUES (?, 'lamp', 'a,b', 'M', -70, 2, ?, 9, 77, 5)",
                                {~0ULL, ByteView(IpAddress::v4(7).bytes)}));
            auto database = store::openStore(place).value();
            const fleet::Device device = *store::loadFleet(database).value().devices.find({~0ULL});
            QVERIFY(std::tuple(device.name(), device.labels().join('|'), device.runs().model, device.link.rssi,
                               device.link.hops) == std::tuple("lamp", "a|b", "M", -70, std::nullopt));
            QVERIFY(std::tuple(device.state, device.endpoint, device.session, device.newest[1]) ==
                    std::tuple(fleet::State::Up, Endpoint{IpAddress::v4(7), 9}, 77U, 5U));
        }
    }

    void migratesInStepsAndKeepsTheLastGoodVersion()
    {
        const QTemporaryDir folder;
        const QString path = placeForStore(folder.filePath("db"));
        std::vector<store::Migration> steps{{"CREATE TABLE t (a INTEGER); INSERT INTO t VALUES (5)"}};
        VERIFY_OK(store::openStore(path, steps));
        steps.push_back({"ALTER TABLE t ADD b INTEGER DEFAULT 2"});
        steps.push_back({"DELETE FROM t; nonsense"});
        VERIFY_CONTAINS(errorOf(store::openStore(path, steps)), "nonsense");
        steps.pop_back();
        auto database = store::openStore(path, steps).value();
        VERIFY_CONTAINS(errorOf(store::openStore(path, std::span(steps).first(1))), "its schema is 2");
        QCOMPARE(database.number("SELECT a * b FROM t").value(), 10);
    }

    void leavesAForeignOrNewerDatabaseUntouched_data()
    {
        QTest::addColumn<QByteArray>("script");
        QTest::addColumn<QString>("cause");
        QTest::newRow("newer") << QByteArray("PRAGMA user_version = 999") << "newer version";
        QTest::newRow("foreign") << QByteArray("CREATE TABLE recipes (a)") << "not a Meshdeck database";
    }

    void leavesAForeignOrNewerDatabaseUntouched()
    {
        QFETCH(QByteArray, script);
        QFETCH(QString, cause);
        const QTemporaryDir folder;
        const QString path = folder.filePath("db");
        VERIFY_OK(store::Database::open(path, store::Database::Access::ReadWrite)->script(script.toStdString()));
        const QByteArray before = contentOf(path);
        VERIFY_CONTAINS(errorOf(store::openStore(path)), cause);
        QCOMPARE(contentOf(path), before);
    }

    void leavesAForeignServerAlone()
    {
        Postgres server;
        const QString url = server.newDatabase();
        auto database = store::Database::open(url, {}).value();
        VERIFY_OK(database.script("CREATE TABLE recipes (a TEXT)"));
        VERIFY_CONTAINS(errorOf(store::openStore(url)), "not Meshdeck's");
        QCOMPARE(database.number("SELECT count(*) FROM pg_tables WHERE schemaname = 'public'").value(), 1);
    }

    void sweepsOldMessagesButKeepsEachDevicesNewest()
    {
        auto database = store::openStore(placeForStore()).value();
        EngineFixture fixture;
        ScriptedDevice silent{.eid = {1}};
        ScriptedDevice busy{.eid = {2}};
        fixture.bringUp(silent);
        fixture.bringUp(busy);
        for (int hour = 0; hour < 10; ++hour) {
            fixture.pass(1h);
            fixture.send(busy.report());
        }
        VERIFY_OK(store::saveFleet(database, fixture.nms().fleet().takeChanges()));
        const auto kept = [&](Eui64 eid) {
            return store::readJournal(database, fixture.device(eid), fleet::MessageKind::Report, 99).value().size();
        };
        QCOMPARE(kept(busy.eid), 11U);

        const auto sweep = [&](store::JournalSweeper& sweeper, std::int64_t slice) {
            return sweeper.remove(
                database, sweeper.find(database, fixture.nms().fleet().devices(), fixture.now.wall, slice).value());
        };
        store::JournalSweeper byAge(fleet::MessageKind::Report, {210min, 1000});
        for (int round = 0; round < 6; ++round)
            VERIFY_OK(sweep(byAge, 2));
        QCOMPARE(kept(busy.eid), 4U);
        store::JournalSweeper byCount(fleet::MessageKind::Report, {1000h, 2});
        VERIFY_OK(sweep(byCount, 99));
        QCOMPARE(kept(busy.eid), 2U);
        QCOMPARE(kept(silent.eid), 1U);
    }

    void leavesAGapInActivityWhereTheServiceDidNotListen()
    {
        auto database = store::openStore(placeForStore()).value();
        VERIFY_OK(store::saveActivity(database, std::array{store::Activity{100, 1, 10}, store::Activity{101, 3, 20},
                                                           store::Activity{125, 0, 5}}));
        const auto steps = store::readActivity(database, Instant(100s), 10s).value();
        QCOMPARE(steps.size(), 2U);
        QCOMPARE(std::tuple(steps[0].start, steps[0].registrations, steps[0].reports, steps[0].seconds),
                 std::tuple(100L, 4UL, 30UL, 2L));
        QCOMPARE(steps[1].start, 120);
    }
};

MESHDECK_TEST(StoreTest)

} // namespace meshdeck::test

#include "store_test.moc"
