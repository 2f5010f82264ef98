#include "models/simulation/world.h"
#include "models/store/cluster_tables.h"
#include "models/store/device_log.h"
#include "models/store/fleet_tables.h"
#include "models/store/schema.h"
#include "tests/support/postgres.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class DeviceLogTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void givesBackTheFleetAfterAnyChangesAndRestartsAndStaysSmall()
    {
        auto database = store::openStore(placeForStore()).value();
        std::optional<fleet::Fleet> fleet(std::in_place);
        std::map<Eui64, QString> expected;
        simulation::Rng rng(9);
        for (int commit = 0; commit < 1500; ++commit) {
            for (std::uint32_t left = rng.below(commit % 100 == 0 ? 200 : 6); left > 0; --left) {
                const Eui64 eid{rng.below(commit < 700 ? 100 : 5)}; // Later most devices never change.
                if (rng.chance(0.1)) {
                    fleet->remove(eid);
                    expected.erase(eid);
                } else {
                    VERIFY_OK(fleet->add(eid));
                    expected[eid] = QString("%1 ü").arg(commit);
                    fleet::Fleet::rename(fleet->edit(eid), expected[eid], {});
                }
            }
            VERIFY_OK(store::saveFleet(database, fleet->takeChanges()));
            if (!rng.chance(0.1))
                continue;
            fleet.emplace(store::loadFleet(database).value());
            std::map<Eui64, QString> loaded;
            for (const fleet::Device& device : fleet->devices().all())
                loaded[device.eid] = device.name();
            QVERIFY(loaded == expected);
        }
        QCOMPARE_LE(database.number("SELECT CAST(sum(records) AS BIGINT) FROM device_log").value(), 800);
    }

    void refusesADamagedEntry()
    {
        auto database = store::openStore(placeForStore()).value();
        VERIFY_OK(store::saveFleet(database, {.devices = {{.eid = {1}, .description = fleet::Description("lamp")}}}));
        Bytes entry;
        VERIFY_OK(database.each("SELECT content FROM device_log", {},
                                [&](store::Row& row) { entry = toBytes(row.bytes()); }));
        for (std::uint8_t& byte : entry) {
            byte ^= 1;
            VERIFY_OK(database.run("UPDATE device_log SET content = ?", {entry}));
            VERIFY_CONTAINS(errorOf(store::loadFleet(database)), "damaged");
            byte ^= 1;
        }
    }

    void commitsOnceAndOnlyUnderTheLease()
    {
        Postgres server; // Only PostgreSQL has a lease.
        const QString url = server.newDatabase();
        auto database = store::openStore(url).value();
        const auto append = [&] { return store::saveFleet(database, {.devices = {{.eid = {1}}}}); };
        QCOMPARE(store::takeLease(database, 1, 0).value(), 1);
        QCOMPARE(store::takeLease(database, 2, 1).value(), 0);

        // A commit that went through, although its answer was a failure.
        store::Fence fence(1);
        QVERIFY(!fence.commit(database, [] { return fail("lost"); }));
        VERIFY_OK(store::Fence(1).commit(database, append));
        VERIFY_OK(fence.commit(database, append));
        QCOMPARE(database.number("SELECT count(*) FROM device_log").value(), 1);

        QVERIFY(store::renewLease(database, 1, 0s).value());
        QCOMPARE(store::takeLease(database, 2, 1).value(), 2);
        VERIFY_CONTAINS(errorOf(fence.commit(database, append)), "taken the lead");
        QVERIFY(!store::renewLease(database, 1).value());
        QCOMPARE(database.number("SELECT count(*) FROM device_log").value(), 1);
    }

    void goesOnAfterAStatementInATransactionHasFailed()
    {
        auto database = store::openStore(placeForStore()).value();
        const auto insert = [&](int id) {
            return database.run("INSERT INTO config_groups VALUES (?, ?)", {id, QString("g")});
        };
        QVERIFY(!database.transaction(
            [&] { return insert(1).and_then([&] { return insert(1); }).and_then([&] { return insert(2); }); }));
        VERIFY_OK(database.transaction([&] { return insert(3); }));
        QCOMPARE(database.number("SELECT count(*) FROM config_groups").value(), 1);
    }
};

MESHDECK_TEST(DeviceLogTest)

} // namespace meshdeck::test

#include "device_log_test.moc"
