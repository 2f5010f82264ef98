#include "tests/support/peer.h"
#include "tests/support/programs.h"
#include "tests/support/runner.h"
#include "tests/support/simulated_fleet.h"
#include <QDir>

namespace meshdeck::test {

class FieldCommandsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void goesFromAProtoFileToAFilterAThresholdAndAHistory()
    {
        CliFixture cli;
        QDir().mkpath(cli.file("acme/v1"));
        writeFile(cli.file("acme/cell.proto"), "package acme; message Cell { optional uint32 mv = 1; }");
        writeFile(cli.file("acme/v1/pack.proto"), "package acme;\nimport \"acme/cell.proto\";\nmessage Pack { optional "
                                                  "Cell cell = 1; optional uint32 cycles = 2; }");
        QString address = cli.serve();
        VERIFY_CONTAINS(cli.run({"fields", "load", cli.file("acme/v1/pack.proto")}).error, "acme.Pack, acme.Cell");
        cli.require({"fields", "load", cli.file("acme/v1/pack.proto"), "--tlv", "e32473.16=acme.Pack"});
        VERIFY_CONTAINS(cli.run({"fields", "add", "battery", "Pack.cell.mv", "--scale", "0.001", "--unit", "V"}).error,
                        "do not have Pack: default");
        cli.require({"fields", "add", "cycles", "e32473.16.cycles", "--counter", "--report"});
        VERIFY_CONTAINS(cli.run({"settings", "list"}).out, "FirmwareImageInfo, e32473.16");
        cli.require({"rules", "save", "Low", "field.battery<3.4"});

        ScriptedDevice device;
        const auto packWith = [](const std::string& cycles) {
            return csmp::TlvWriter().add({16, 32473}, hex("0a0308e41910" + cycles)).take();
        };
        QVERIFY(Peer(address).bringUp(device, packWith("05")));
        QTRY_COMPARE(cli.devices("field.battery=3.3").size(), 1);
        QTRY_COMPARE(
            cli.run({"history", "battery", "0200000000000001", "--json"}).json()["series"][0]["points"][0]["value"],
            3.3);
        cli.killService();
        address = cli.serve();
        QCOMPARE(cli.devices().at(0)["fields"], QJsonObject({{"battery", 3.3}, {"cycles", 5}}));
        VERIFY_CONTAINS(cli.run({"devices", "show", "0200000000000001"}).out, "Pack (e32473.16)\n  cell.mv  3300");

        for (const char* cycles : {"07", "08"})
            Peer(address).send(device.report(packWith(cycles)));
        QTRY_COMPARE(cli.devices("field.cycles.daily=3").size(), 1);
        QTRY_VERIFY(cli.run({"events", "list", "--open"}).out.contains("Low"));
        QTRY_COMPARE(cli.run({"history", "field.battery", "--split", "firmware", "--json"})
                         .json()["series"][0]["points"][0]["value"],
                     3.3);
        VERIFY_CONTAINS(cli.run({"fields", "remove", "battery"}).error, "the alarm rule Low");
        cli.require({"fields", "remove", "cycles"});
        cli.require({"fields", "add", "cycles", "Uptime.sysUpTime"});
        QCOMPARE(cli.devices().at(0)["fields"], QJsonObject({{"battery", 3.3}}));
    }

    void keepsDashboardsAndPlans()
    {
        const CliFixture cli;
        writeFile(cli.file("radio.json"), cli.run({"dashboards", "export", "radio"}).out.toUtf8());
        cli.require({"dashboards", "import", cli.file("radio.json"), "--name", "Mine"});
        QCOMPARE(cli.run({"dashboards", "list", "--json"}).json()[3]["panels"],
                 QJsonDocument::fromJson(contentOf(cli.file("radio.json")))["panels"]);
        VERIFY_CONTAINS(cli.run({"dashboards", "remove", "Radio"}).error, "comes with Meshdeck");

        const QString image = addMeterImage(cli);
        cli.require({"rollout", "start", "--save-template", "Nights", "--window", "01:00-04:00", "--approval",
                     "--waves", "5,50"});
        VERIFY_CONTAINS(cli.run({"rollout", "start", "--plan", "nights", "--image", image}).error, "--filter");
        cli.require({"rollout", "start", "--plan", "nights", "--image", image, "--filter", "", "--take-later",
                     "--save-draft", "North"});
        QCOMPARE(cli.run({"rollout", "start", "--plan", "North", "--json"}).json()["plan"]["window"], "01:00-04:00");
        QCOMPARE(cli.run({"rollout", "plans", "--json"}).json().array().size(), 1);
        const QJsonValue plan =
            cli.run({"rollout", "edit", "1", "--approval=false", "--waves", "20", "--json"}).json()["plan"];
        QVERIFY(plan["approval"] == false && plan["waves"] == QJsonArray({20, 100}) && plan["window"] == "01:00-04:00");
        VERIFY_CONTAINS(cli.run({"audit"}).out, "waves: 5, 50, 100 → 20, 100");
    }
};

MESHDECK_TEST(FieldCommandsTest)

} // namespace meshdeck::test

#include "field_commands_test.moc"
