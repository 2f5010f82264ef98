#include "models/protocol/csmp/signing.h"
#include "tests/support/peer.h"
#include "tests/support/programs.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class CommandsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void exitsWithTwoOnWrongUsageAndTouchesNothing()
    {
        const CliFixture cli;
        for (const char* line :
             {"", "frobnicate", "devices", "devices get 123 22", "devices get 0000000000000001 nope",
              "devices list --filter state:odd", "serve --admit some", "serve --listen nowhere",
              "key export --format der", "simulate --nms 127.0.0.1:1", "simulate --nms 127.0.0.1:1 --devices 0",
              "simulate --nms 127.0.0.1:1 --devices 1 --loss nan"}) {
            const Outcome outcome = cli.run(QString(line).split(' ', Qt::SkipEmptyParts));
            QVERIFY2(outcome.status == 2 && outcome.out.isEmpty() && !outcome.error.isEmpty(), line);
        }
        QVERIFY(!QFile::exists(cli.data));
    }

    void makesAPrivateKeyOnceAndExportsItsPublicHalf()
    {
        const CliFixture cli;
        const QString pem = cli.run({"key", "export"}).out;
        const QString keyFile = cli.data + "/signing-key.pem";
        QCOMPARE(QFile::permissions(keyFile) & 0x7077, QFile::ReadOwner | QFile::WriteOwner);
        QCOMPARE(Process("openssl", {"pkey", "-in", keyFile, "-pubout"}).finish().out, pem);
        const QString point = toHex(csmp::PublicKey::fromPem(pem.toStdString()).value().point());
        QCOMPARE(cli.run({"key", "export", "--format", "hex"}).out, point + '\n');
        QCOMPARE(cli.run({"key", "export", "--format", "c"}).out.section('{', 1).remove(QRegularExpression("0x|\\W")),
                 point);
    }

    void importsAKeyButGuardsTheOneThatDevicesRelyOn()
    {
        CliFixture cli;
        Peer peer(cli.serve());
        ScriptedDevice device;
        QVERIFY(peer.bringUp(device));
        const auto key = csmp::PrivateKey::generate();
        writeFile(cli.file("key.pem"), QByteArray::fromStdString(key.pem()));
        VERIFY_CONTAINS(cli.run({"key", "import", cli.file("key.pem")}).error, "1 device registered");
        QCOMPARE(cli.run({"key", "import", "--replace", cli.file("key.pem")}).status, 0);
        QCOMPARE(csmp::verify(peer.ask(device.registration()).value().payload, key.publicKey(), wallClock()),
                 csmp::Verdict::Valid);
        QCOMPARE(QDir(cli.data).entryList({"*.replaced-*"}).size(), 1);

        cli.killService();
        QFile::remove(cli.data + "/signing-key.pem");
        VERIFY_CONTAINS(cli.run({"key", "export"}).error, "is missing");
    }

    void runsASimulatedFleetAndAsksItsDevices()
    {
        CliFixture cli;
        const auto simulator = cli.start({"simulate", "--nms", cli.serve(), "--devices", "40", "--seed", "3"});
        QTRY_COMPARE_WITH_TIMEOUT(cli.devices("state:up").size(), 40, 30'000);
        for (const char* model : {"OPENCSMP", "SIM-METER"}) {
            const QString eid = cli.devices(QString("model:") + model).at(0)["eid"].toString();
            const QJsonDocument tlvs = cli.run({"devices", "get", eid, "Uptime", "11", "--json"}).json();
            QCOMPARE(tlvs[0]["tlv"], 22);
            QCOMPARE(tlvs[0]["name"], "Uptime");
            QVERIFY(tlvs[0]["value"]["sys_up_time"].isDouble());
            QCOMPARE(tlvs[1]["value"]["ent_physical_model_name"], model);
            const Outcome unknown = cli.run({"devices", "get", eid, "999"});
            QCOMPARE(unknown.status, 1);
            VERIFY_CONTAINS(unknown.error, "4.04");
        }
        simulator->terminate();
        QCOMPARE(simulator->finish().status, 0);
    }

    void letsNoDeviceTextControlTheTerminal()
    {
        CliFixture cli;
        Peer peer(cli.serve());
        ScriptedDevice device{.model = "\x1b]0;x\x07\n\xc2\x9b\xff"};
        QVERIFY(peer.bringUp(device));
        QTRY_COMPARE(cli.devices("state:up").size(), 1);
        for (const char* line : {"devices list", "devices list --json", "devices show 0200000000000001",
                                 "devices show 0200000000000001 --json"}) {
            const QString out = cli.run(QString(line).split(' ')).out;
            VERIFY_CONTAINS(out, "]0;x");
            QVERIFY2(!out.contains(QRegularExpression("[\\x00-\\x09\\x0b-\\x1f\\x7f-\\x9f]")), line);
        }
        QCOMPARE(cli.devices().at(0)["model"], QString("\x1b]0;x\x07\n") + QChar(0x9B) + QChar::ReplacementCharacter);
    }

    void keepsUnknownTlvsAndShowsTheNewestOfEach()
    {
        CliFixture cli;
        Peer peer(cli.serve());
        ScriptedDevice device;
        QVERIFY(peer.bringUp(device, hex("16020801 e70702beef")));
        peer.send(device.report(hex("16020802")));
        QTRY_COMPARE(cli.counter("reports"), 2);
        const auto shown = [&] { return cli.run({"devices", "show", device.eid.toString()}).out.simplified(); };
        QTRY_VERIFY(shown().contains("Uptime (22) sysUpTime 2 Unknown (999) raw beef"));
        QCOMPARE(shown().count("Uptime (22)"), 1);
    }

    void letsCommandsWithoutAServiceRunSideBySide()
    {
        const CliFixture cli;
        std::vector<std::unique_ptr<Process>> commands;
        for (std::uint64_t eid = 1; eid <= 6; ++eid)
            commands.push_back(cli.start({"devices", "add", Eui64{eid}.toString()}));
        for (const auto& command : commands)
            QCOMPARE(command->finish().status, 0);
        QCOMPARE(cli.devices().size(), 6);
    }
};

MESHDECK_TEST(CommandsTest)

} // namespace meshdeck::test

#include "commands_test.moc"
