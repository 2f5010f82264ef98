#include "models/store/database.h"
#include "tests/support/peer.h"
#include "tests/support/postgres.h"
#include "tests/support/programs.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class SqlViewsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void followTheFleetItsEventsAndItsAvailability()
    {
        Postgres server;
        const QString url = server.newDatabase();
        CliFixture cli;
        const QString address = cli.serve({"--db", url, "--admit", "all", "--report-interval", "1s"});
        auto database = store::Database::open(url, store::Database::Access::ReadOnly).value();
        const auto rowsOf = [&](const std::string& columns, const std::string& from) {
            QStringList rows;
            const Result<> read = database.each("SELECT concat_ws(' ', " + columns + ") FROM " + from + " ORDER BY 1",
                                                {}, [&](store::Row& row) { rows << row.text(); });
            return read ? rows.join('|') : read.error().message;
        };
        const auto devices = [&] { return rowsOf("eid, state, name, labels, hops, lat", "report_devices"); };

        writeFile(cli.file("list.csv"),
                  "eid,name,labels,lat,lng\nF000000000000001,O'Neil St,north,52.5,13.4\n0000000000000002,,,,\n");
        cli.require({"devices", "import", cli.file("list.csv")});
        ScriptedDevice device;
        QVERIFY(Peer(address).bringUp(device, {0x19, 2, 0x20, 5}));
        QTRY_COMPARE_WITH_TIMEOUT(
            devices(),
            "0000000000000002 unheard  {}|0200000000000001 down  {} 5|F000000000000001 unheard O'Neil St {north} 52.5",
            30'000);
        const auto outages = [&] {
            return rowsOf("severity, eid, cleared IS NULL", "report_events WHERE kind = 'outage'");
        };
        QTRY_COMPARE_WITH_TIMEOUT(outages(), "warning 0200000000000001 t", 30'000);
        QTRY_COMPARE_WITH_TIMEOUT(rowsOf("max(eid)", "report_downtime WHERE down_s > 0"), "0200000000000001", 30'000);
        QCOMPARE(rowsOf("max(devices), min(availability) < 1", "report_availability"), "1 t");

        cli.require({"devices", "remove", "0200000000000001"});
        QTRY_COMPARE_WITH_TIMEOUT(outages(), "warning 0200000000000001 f", 30'000);
        QTRY_COMPARE_WITH_TIMEOUT(rowsOf("eid", "report_devices"), "0000000000000002|F000000000000001", 30'000);
        cli.service().terminate();
        QTRY_COMPARE(cli.service().state(), QProcess::NotRunning);
        cli.require({"devices", "remove", "0000000000000002"});
        QVERIFY(!cli.serve().isEmpty());
        QTRY_COMPARE_WITH_TIMEOUT(rowsOf("eid", "report_devices"), "F000000000000001", 30'000);
        VERIFY_CONTAINS(
            errorOf(store::Database::open(url, store::Database::Access::ReadWrite)->run("DELETE FROM report_devices")),
            "view");
    }

    void leaveSilencedTimeOut()
    {
        Postgres server;
        const QString url = server.newDatabase();
        CliFixture cli;
        const QString address = cli.serve({"--db", url, "--admit", "all", "--report-interval", "1s"});
        cli.require({"silences", "add", "--filter", "eid:0200000000000001", "--reason", "Masts", "--until", "+4h"});
        ScriptedDevice silenced;
        ScriptedDevice other{.eid = {0x0200000000000002}};
        QVERIFY(Peer(address).bringUp(silenced) && Peer(address).bringUp(other));
        auto database = store::Database::open(url, store::Database::Access::ReadOnly).value();
        const auto withDowntime = [&](const std::string& eid) {
            return database.number("SELECT count(*) FROM report_downtime WHERE down_s > 0 AND eid = '" + eid + '\'')
                .value();
        };
        QTRY_COMPARE_GT_WITH_TIMEOUT(withDowntime("0200000000000002"), 0, 60'000);
        QCOMPARE(withDowntime("0200000000000001"), 0);
    }
};

MESHDECK_TEST(SqlViewsTest)

} // namespace meshdeck::test

#include "sql_views_test.moc"
