#include "app/remote/remote_channel.h"
#include "app/service/access.h"
#include "models/api/devices.pb.h"
#include "models/api/jobs.pb.h"
#include "tests/support/api_calls.h"
#include "tests/support/peer.h"
#include "tests/support/runner.h"
#include "tests/support/simulated_fleet.h"

namespace meshdeck::test {

class DangerousRequestsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void refusesAMisspeltGroupOrView()
    {
        CliFixture cli;
        cli.require({"devices", "add", "0000000000000001"});
        const QString image = addMeterImage(cli);
        for (const QString& line :
             QStringList{"devices|retire|--filter=-group:typo", "devices|list|--filter=-group:typo",
                         "views|save|mine|group:typo", "rules|save|mine|group:typo",
                         "rollout|start|--image|" + image + "|--filter=-group:typo"})
            VERIFY_CONTAINS(cli.run(line.split('|')).error, "There is no group “typo”");
        VERIFY_CONTAINS(cli.run({"devices", "retire", "--view", "typo"}).error, "There is no view “typo”");
        VERIFY_CONTAINS(cli.run({"devices", "retire", "--filter=-area:typo"}).error, "area");
        QCOMPARE(cli.devices("state:retired").size(), 0);
    }

    void keepsARuleAndAViewWorkingWhenTheirGroupIsRenamed()
    {
        CliFixture cli;
        Peer peer(cli.serve());
        ScriptedDevice device;
        QVERIFY(peer.bringUp(device));
        cli.require({"groups", "set", "north"});
        cli.require({"groups", "assign", "north", device.eid.toString()});
        cli.require({"rules", "save", "far", "group:north hops>3"});
        cli.require({"views", "save", "mine", "group:north"});
        cli.require({"groups", "set", "north", "--rename", "Old town"});

        Peer restarted(cli.serve());
        for (int report = 0; report < 2; ++report)
            restarted.send(device.report({0x19, 2, 0x20, 5}));
        QTRY_VERIFY(cli.run({"events", "list", "--open"}).out.contains(R"(matches group:"Old town" hops>3)"));
        QCOMPARE(cli.run({"devices", "list", "--view", "mine", "--json"}).json().array().size(), 1);

        cli.require({"groups", "remove", "Old town"});
        QTRY_VERIFY_WITH_TIMEOUT(cli.run({"events", "list", "--open"}).out.contains("rule far cannot be applied"),
                                 20'000);
        cli.require({"rules", "save", "other", "hops>9"});
    }

    void keepsTheGroupThatARolloutEnrolsBy()
    {
        const CliFixture cli;
        cli.require({"groups", "set", "north"});
        cli.require({"rollout", "start", "--image", addMeterImage(cli), "--filter", "group:north", "--take-later"});
        VERIFY_CONTAINS(cli.run({"groups", "set", "north", "--rename", "south"}).error, "Rollout 1 enrols");
        VERIFY_CONTAINS(cli.run({"groups", "remove", "north"}).error, "Rollout 1 enrols");
        cli.require({"rollout", "close", "1"});
        cli.require({"groups", "remove", "north"});
    }

    void refusesACommandWithoutASelection()
    {
        CliFixture cli;
        cli.serve();
        cli.require({"devices", "add", "0000000000000001"});
        api::Client client;
        client.attach(service::attachOrStart({cli.data}).value().connect());
        api::StartJob reboot;
        reboot.mutable_command()->set_kind(api::Command::REBOOT);
        VERIFY_CONTAINS(errorOf(callAndWait(client, reboot)), "no selection");
        api::EditDevices retire;
        retire.set_retired(true);
        VERIFY_CONTAINS(errorOf(callAndWait(client, retire)), "no selection");

        retire.mutable_devices();
        QCOMPARE(callAndWait(client, retire).value().changed(), 1U);
    }

    void showsAViewerNoSessionId()
    {
        CliFixture cli;
        const auto mesh = simulate(cli, cli.serve({"--admit", "all", "--remote", "127.0.0.1:0"}),
                                   {.devices = 1, .profile = simulation::Profile::Draft});
        QTRY_COMPARE_WITH_TIMEOUT(cli.devices("state:up").size(), 1, 30'000);
        cli.require({"devices", "read", "--filter", "", "--tlv", "SessionID"});
        const QJsonDocument status = cli.run({"status", "--json"}).json();
        api::GetDevice device;
        device.set_eid(cli.devices().at(0)["eid"].toString().toStdString());
        api::GetJob job;
        job.set_id(1);
        job.set_limit(1);
        for (const QString role : {"viewer", "operator"}) {
            api::Client client;
            client.attach(remote::connectTo({status["remote"].toString(),
                                             cli.run({"tokens", "create", role, "--role", role}).out.trimmed(),
                                             status["pin"].toString()}));
            const int expected = role == "viewer" ? 0 : 1;
            QCOMPARE(std::ranges::count(callAndWait(client, device).value().tlvs(), "SessionID", &api::Tlv::name),
                     expected);
            QCOMPARE(callAndWait(client, job).value().results(0).tlvs_size(), expected);
        }
    }

    void sendsNoControlCharacterOfAnImportToTheTerminal()
    {
        const CliFixture cli;
        writeFile(cli.file("in.csv"), "eid,name,note\x07\n0000000000000001,\x1b[2JLamp,\"two\nlines\xC2\x9B\"\n");
        cli.require({"devices", "import", cli.file("in.csv")});
        const QString shown = cli.run({"devices", "export", "-"}).out;
        QVERIFY2(!shown.contains(QRegularExpression("[\\x07\\x1b\\x9b]")), qPrintable(shown));
        VERIFY_CONTAINS(shown, "\\x1b[2JLamp");
        VERIFY_CONTAINS(shown, "\"two\nlines\\x9b\"");
        cli.require({"devices", "export", cli.file("out.csv")});
        QVERIFY(contentOf(cli.file("out.csv")).contains("\x1b[2JLamp"));
    }

    void bringsNoHistoryBackWithADeviceThatWasRemoved()
    {
        CliFixture cli;
        ScriptedDevice device;
        QVERIFY(Peer(cli.serve()).bringUp(device, {0x19, 2, 0x20, 5}));
        const auto points = [&] {
            return cli.run({"history", "hops", device.eid.toString(), "--json"})
                .json()["series"][0]["points"]
                .toArray()
                .size();
        };
        QTRY_COMPARE(points(), 1);
        cli.require({"devices", "remove", device.eid.toString()});
        cli.require({"devices", "add", device.eid.toString()});
        QCOMPARE(points(), 0);
    }
};

MESHDECK_TEST(DangerousRequestsTest)

} // namespace meshdeck::test

#include "dangerous_requests_test.moc"
