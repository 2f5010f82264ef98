#include "models/simulation/mesh_plan.h"
#include "tests/support/peer.h"
#include "tests/support/programs.h"
#include "tests/support/runner.h"

#include <QJsonObject>
#include <QTcpServer>
#include <QTcpSocket>

namespace meshdeck::test {

class OperationsTest : public QObject {
    Q_OBJECT

    static QJsonDocument json(const CliFixture& cli, const QString& line)
    {
        return cli.run(line.split('|') << "--json").json();
    }

private Q_SLOTS:
    void importsAllOrNothingAndExportsWithoutLoss()
    {
        const CliFixture cli;
        const QString file = cli.file("fleet.csv");
        writeFile(
            file,
            "Meter ID;name;lat;lng;groups;Street\n00173B1122334455;=cmd();52,5;13,25;North;Main St\n1.73E+15;Lamp\n");
        VERIFY_CONTAINS(cli.run({"devices", "import", file}).error, "No column is called eid");
        const Outcome refused = cli.run({"devices", "import", file, "--map", "meter id=eid"});
        QCOMPARE(refused.status, 1);
        VERIFY_CONTAINS(refused.error, "Row 3: A spreadsheet has turned the EID");
        QCOMPARE(cli.devices().size(), 0);

        const QJsonDocument counts = json(cli, "devices|import|--skip-bad|--map|Meter ID=eid|" + file);
        QCOMPARE(counts["added"], 1);
        QCOMPARE(counts["rejected"], 1);
        QCOMPARE(cli.devices("prop.street:main* group:north").at(0)["lat"], 52.5);
        QCOMPARE(json(cli, "devices|export|" + file)["exported"], 1);
        QVERIFY(contentOf(file).contains(",'=cmd(),"));
        QCOMPARE(json(cli, "devices|import|" + file)["unchanged"], 1);

        QCOMPARE(cli.run({"devices", "retire"}).status, 2); // Never every device by default.
        QCOMPARE(json(cli, "views|save|north|group:north").array().size(), 1);
        QCOMPARE(json(cli, "devices|label|--view|north|--add|a,b")["changed"], 1);
        QCOMPARE(json(cli, "devices|retire|--filter|label:b")["changed"], 1);
        QCOMPARE(json(cli, "devices|list|--view|north")[0]["retired"], true);
        QCOMPARE(json(cli, "groups|remove|north")["moved"], 1);

        const QJsonArray audit = json(cli, "audit").array();
        QCOMPARE(audit.size(), 7);
        QCOMPARE(audit[1]["text"], "Edited label:b: retired.");
        QCOMPARE(audit[1]["devices"], 1);
        QCOMPARE(audit[1]["user"].toString(), Process("id", {"-un"}).finish().out.trimmed());
    }

    void keepsAWaitingCommandAcrossAKill()
    {
        CliFixture cli;
        const QString eid = simulation::planMesh(1, 1).front().eid.toString();
        cli.require({"devices", "add", eid});
        QVERIFY(!cli.serve().isEmpty());
        QCOMPARE(json(cli, "devices|refresh|--wait-for|1h|" + eid)[0]["outcome"], "waiting");
        VERIFY_CONTAINS(cli.run({"devices", "reboot", "--wait-for", "1h", eid}).error, "Job 2 goes on");
        cli.killService();
        QTRY_COMPARE_WITH_TIMEOUT(json(cli, "jobs|list")[0]["awaited"], 1, 30'000); // A lease may have to run out.
        QCOMPARE(json(cli, "jobs|cancel|2")["cancelled"], 1);

        const auto simulator = cli.start({"simulate", "--nms", cli.serve(), "--devices", "1"});
        QTRY_COMPARE_WITH_TIMEOUT(json(cli, "jobs|list")[1]["succeeded"], 1, 30'000);
        cli.killService();
        QTRY_COMPARE_WITH_TIMEOUT(json(cli, "jobs|show|1")[0]["text"], "Refreshed.", 30'000);
        QCOMPARE(json(cli, "jobs|show|2")[0]["outcome"], "cancelled");
    }

    void reportsAvailabilityForTheTimeThatItWatched()
    {
        CliFixture cli;
        ScriptedDevice device;
        QVERIFY(Peer(cli.serve({"--admit", "all", "--report-interval", "1s"})).bringUp(device));
        const auto row = [&] { return json(cli, "report|availability|--by|device")[0]; };
        QTRY_VERIFY_WITH_TIMEOUT(row()["down_s"].toDouble() > 1, 30'000);
        cli.service().terminate();
        QTRY_COMPARE(cli.service().state(), QProcess::NotRunning);

        const QJsonValue stopped = row();
        QCOMPARE(stopped["key"], device.eid.toString());
        const double available = stopped["watched_s"].toDouble() - stopped["down_s"].toDouble();
        QVERIFY(available > 0 && available < 3); // Until the first of the three missed reports.
        QCOMPARE(row()["watched_s"], stopped["watched_s"]);
        QCOMPARE(json(cli, "report|availability|--to|-1h").array().size(), 0);
    }

    void runsASimulatedFleet()
    {
        QTcpServer webhook;
        QVERIFY(webhook.listen(QHostAddress::LocalHost));
        CliFixture cli;
        cli.require({"settings", "set", QString("webhook=http://127.0.0.1:%1/secret").arg(webhook.serverPort())});
        const QStringList options{"--admit", "all", "--report-interval", "4s"};
        const QString address = cli.serve(options);
        const auto simulator = cli.start({"simulate", "--nms", address, "--devices", "22"});
        QTRY_COMPARE_WITH_TIMEOUT(cli.devices("state:up").size(), 22, 30'000);
        const QString eid = cli.devices("hops:2").at(0)["eid"].toString();

        QCOMPARE(json(cli, "devices|ping|--count|1|--filter|pan:101").array().size(), cli.devices("pan:101").size());
        QCOMPARE(json(cli, "devices|trace|" + eid)[0]["hops"].toArray().size(), 2);
        const Outcome written =
            cli.run({"devices", "write", "--filter", "", "--rate", "50", "--set", "NMSSettings.regIntervalMin=77"});
        QCOMPARE(written.status, 1);
        VERIFY_CONTAINS(written.error, "20 of 22 done, 2 failed");
        QCOMPARE(
            json(cli,
                 "devices|read|--filter|model:SIM-SENSOR|--answer-within|1|--tlv|NMSSettings")[0]["tlvs"][0]["value"]
                                                                                              ["reg_interval_min"],
            77);

        cli.require({"groups", "set", "lights", "report_interval=5s", "dio_min=1m"});
        QCOMPARE(json(cli, "groups|assign|lights|--filter|model:SIM-LIGHT")["changed"], 6);
        QCOMPARE(cli.run({"groups", "push", "--multicast", "--filter", "group:lights"}).status, 0);
        QCOMPARE(cli.devices("group:lights config:ok").size(), 6);

        QCOMPARE(json(cli, "mesh|list").array().size(), 3);
        QCOMPARE(json(cli, "mesh|show|101")["nodes"].toArray().size(), cli.devices("pan:101").size());
        QCOMPARE(json(cli, "history|hops|--span|hour|" + eid)["series"][0]["points"][0]["value"], 2);
        QCOMPARE(json(cli, "history|signal|--filter|group:lights")["sampled"], 6);
        const QJsonValue ofPan = json(cli, "history|hops|--pan|101|--from|-1h|--step|2d")["series"][0]["points"][0];
        QCOMPARE(ofPan["min"], 1);
        QCOMPARE(ofPan["max"], json(cli, "pans|list")[0]["depth"]);
        QCOMPARE(json(cli, "history|hops|--group|default|--to|2020-01-01")["series"][0]["points"], QJsonArray());
        VERIFY_CONTAINS(cli.run({"history", "hops", "--from", "now", "--to", "-1h"}).error, "begin before");

        cli.require({"rules", "save", "watched", "eid:" + eid});
        QTRY_VERIFY_WITH_TIMEOUT(webhook.hasPendingConnections(), 40'000);
        QTcpSocket* caller = webhook.nextPendingConnection();
        QTRY_VERIFY(caller->peek(4096).contains("\"kind\":\"threshold\""));
        caller->write("HTTP/1.1 204 No Content\r\n\r\n");
        const QString alarm = QString::number(json(cli, "events|list|--open|--kind|threshold")[0]["id"].toInteger());
        QCOMPARE(json(cli, "events|ack|" + alarm)["acknowledged"], 1);

        cli.killService();
        QCOMPARE(cli.serve(options, address), address);
        QVERIFY(json(cli, "events|list|--open|--kind|threshold")[0]["acknowledged_ms"].isDouble());
        QCOMPARE(cli.devices("group:lights config:ok").size(), 6);
        QVERIFY(!cli.run({"audit"}).out.contains("secret"));
    }
};

MESHDECK_TEST(OperationsTest)

} // namespace meshdeck::test

#include "operations_test.moc"
