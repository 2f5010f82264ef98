#include "tests/support/peer.h"
#include "tests/support/programs.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class AreaCommandsTest : public QObject {
    Q_OBJECT

    static void importFleet(const CliFixture& cli)
    {
        writeFile(cli.file("fleet.csv"), "eid,lat,lng\n0200000000000001,48.5,11.5\n0200000000000002,52.51,13.41\n");
        cli.require({"devices", "import", cli.file("fleet.csv")});
    }

private Q_SLOTS:
    void keepsAreasForEveryFilter()
    {
        CliFixture cli;
        importFleet(cli);
        writeFile(cli.file("Old Town.geojson"),
                  R"({"type": "Polygon", "coordinates": [[[11, 48], [12, 48], [12, 49], [11, 49]]]})");
        VERIFY_CONTAINS(cli.run({"areas", "import", cli.file("Old Town.geojson")}).out, "Devices in them: 1.");
        const QString inArea = "area:\"old town\"";
        cli.require({"silences", "add", "--filter", inArea, "--reason", "Masts", "--until", "+4h"});
        VERIFY_CONTAINS(cli.run({"areas", "remove", "old town"}).error, "silence");
        cli.require({"silences", "remove", "1"});

        const QString address = cli.serve();
        ScriptedDevice device;
        QVERIFY(Peer(address).bringUp(device));
        QCOMPARE(cli.run({"areas", "list", "--json"}).json()[0]["devices"], 1);
        QCOMPARE(cli.devices(inArea).at(0)["eid"], "0200000000000001");
        QCOMPARE(cli.devices("near:52.5/13.4/2km").at(0)["eid"], "0200000000000002");
        const QStringList report{"report", "availability", "--by", "area", "--json", "--pdf", cli.file("report.pdf")};
        QTRY_COMPARE_WITH_TIMEOUT(cli.run(report).json()[0]["availability"], 1, 30'000);
        QCOMPARE(cli.run(report).json()[0]["key"], "Old Town");
        VERIFY_CONTAINS(textOfPdf(cli.file("report.pdf")), "the middle is at 48.50000, 11.50000");

        cli.require({"areas", "remove", "old town"});
        cli.service().terminate();
        QTRY_COMPARE(cli.service().state(), QProcess::NotRunning);
        VERIFY_CONTAINS(cli.run({"devices", "list", "--filter", inArea}).error, "no area");
    }

    void warnsOfSwappedCoordinates()
    {
        const CliFixture cli;
        importFleet(cli);
        writeFile(cli.file("a.json"),
                  R"({"type": "Polygon", "coordinates": [[[48, 11], [48, 12], [49, 12], [49, 11]]]})");
        VERIFY_CONTAINS(cli.run({"areas", "import", cli.file("a.json")}).error, "seem to be swapped");
    }
};

MESHDECK_TEST(AreaCommandsTest)

} // namespace meshdeck::test

#include "area_commands_test.moc"
