#include "tests/support/runner.h"
#include "tests/support/simulated_fleet.h"

namespace meshdeck::test {

class IncidentCommandsTest : public QObject {
    Q_OBJECT

    static QJsonArray list(const CliFixture& cli, const QString& subject)
    {
        return cli.run({subject, "list", "--json"}).json().array();
    }

private Q_SLOTS:
    void followsAPowerCutFromItsNoticeToTheReport()
    {
        CliFixture cli;
        const QString address = cli.serve({"--admit", "all", "--report-interval", "2s"});
        const auto simulator = simulate(cli, address, {.devices = 40, .panSize = 40});
        QTRY_COMPARE_WITH_TIMEOUT(cli.devices("state:up hops>0").size(), 40, 30'000);
        simulator->post([](simulation::Simulation& mesh, Now now) {
            mesh.cutPower(feederOf(mesh.world().nodes, relayOfAbout(mesh.world().nodes, 6)), now);
        });
        QTRY_COMPARE_WITH_TIMEOUT(list(cli, "incidents").size(), 1, 10'000);
        const QJsonObject cut = list(cli, "incidents")[0].toObject();
        QCOMPARE(cut["cause"], "power");
        const QString id = QString::number(cut["id"].toInteger());
        const QString eid = cut["eid"].toString();

        writeFile(cli.file("fleet.csv"),
                  "eid,name,address,lat,lng\n" + eid.toLatin1() + ",=Pole <b>7,3 Mill Road,48.5,11.5\n");
        cli.require({"devices", "import", cli.file("fleet.csv")});
        cli.require({"incidents", "assign", id, "Crew 2"});
        cli.require({"incidents", "note", id, "The gate is locked."});
        cli.require({"devices", "note", eid, "Fuse replaced."});
        cli.require({"incidents", "show", id, "--pdf", cli.file("crew.pdf"), "--csv", cli.file("crew.csv")});
        for (const char* part :
             {"=Pole <b>7", "3 Mill Road", "Crew 2", "The gate is locked.", "the middle is at 48.50000, 11.50000"})
            VERIFY_CONTAINS(textOfPdf(cli.file("crew.pdf")), part);
        VERIFY_CONTAINS(contentOf(cli.file("crew.csv")), "'=Pole <b>7");

        simulator->post(&simulation::Simulation::restorePower);
        QTRY_COMPARE_WITH_TIMEOUT(list(cli, "incidents").size(), 0, 60'000);
        cli.service().terminate();
        QTRY_COMPARE(cli.service().state(), QProcess::NotRunning);
        const QJsonDocument ended = cli.run({"incidents", "show", id, "--json"}).json();
        QVERIFY(ended["end_ms"].isDouble() && ended["eids"].toArray().contains(eid));
        QCOMPARE(ended["owner"], "Crew 2");
        for (const char* part : {"has lost its power", "Fuse replaced."})
            VERIFY_CONTAINS(cli.run({"devices", "timeline", eid}).out, part);

        cli.require({"report", "availability", "--by", "pan", "--pdf", cli.file("report.pdf")});
        VERIFY_CONTAINS(textOfPdf(cli.file("report.pdf")), "The power is out");
        VERIFY_CONTAINS(cli.run({"incidents", "show", "99999"}).error, "no incident");
    }

    void followsARenamedGroup()
    {
        const CliFixture cli;
        cli.require({"groups", "set", "north"});
        cli.require({"silences", "add", "--filter", "group:north", "--reason", "Masts", "--until", "+4h"});
        cli.require({"targets", "save", "crew", "crew@example.org", "--filter", "group:north"});
        cli.require({"schedules", "save", "Weekly", "--to", "crew@example.org", "--filter", "group:north"});
        cli.require({"groups", "set", "north", "--rename", "hills"});
        for (const char* subject : {"silences", "targets", "schedules"})
            QCOMPARE(list(cli, subject).at(0)["filter"], "group:hills");
    }

    void addsAndEndsASilence()
    {
        const CliFixture cli;
        const QStringList add{"silences", "add", "--filter", "pan:101", "--reason", "A new mast"};
        VERIFY_CONTAINS(cli.run(add).error, "needs an end");
        cli.require(add + QStringList{"--until", "+4h"});
        const QJsonObject silence = list(cli, "silences")[0].toObject();
        QVERIFY(silence["active"].toBool() && !silence["author"].toString().isEmpty());
        cli.require({"silences", "remove", "1"});
        QCOMPARE(list(cli, "silences").size(), 0);
        VERIFY_CONTAINS(cli.run({"silences", "list", "--all"}).out, "A new mast");
    }
};

MESHDECK_TEST(IncidentCommandsTest)

} // namespace meshdeck::test

#include "incident_commands_test.moc"
