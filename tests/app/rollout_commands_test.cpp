#include "tests/support/programs.h"
#include "tests/support/rollout_fixture.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class RolloutCommandsTest : public QObject {
    Q_OBJECT

    static QString addImage(const CliFixture& cli, const Bytes& image)
    {
        writeFile(cli.file("image.bin"), QByteArray::fromStdString(std::string(asText(image))));
        return cli.run({"firmware", "add", cli.file("image.bin"), "--json"}).json()["hash"].toString();
    }

private Q_SLOTS:
    void takesCiscosProfileToTheSampleImageWithDefaults()
    {
        SKIP_WITHOUT_SHARED_DATA();
        CliFixture cli;
        const auto simulator = cli.start({"simulate", "--nms", cli.serve(), "--devices", "1", "--profile", "cisco"});
        const QJsonDocument image =
            cli.run({"firmware", "add", sharedFile("opencsmp-node-6.9-sample-image.bin"), "--json"}).json();
        QCOMPARE(image["version"], "6.9.99");
        QCOMPARE(image["hardware"], "OPENCSMP");
        QCOMPARE(image["size"], 24114);
        QTRY_COMPARE_WITH_TIMEOUT(cli.devices("state:up firmware=6.6.99").size(), 1, 30'000);

        const QStringList start{"rollout",  "start",          "--image",    image["hash"].toString(),
                                "--filter", "model:OPENCSMP", "--activate", "now",
                                "--wait",   "--json"};
        const Outcome outcome = cli.start(start)->finish(120'000);
        QCOMPARE(outcome.status, 0);
        QCOMPARE(outcome.json()["state"], "finished");
        QCOMPARE(outcome.json()["devices"]["succeeded"], 1);
        VERIFY_CONTAINS(outcome.error, "100% 1/1");
        QCOMPARE(cli.devices("firmware=6.9.99").size(), 1);

        const Outcome again = cli.run(start);
        QCOMPARE(again.status, 1);
        VERIFY_CONTAINS(again.error, "1 device already on 6.9.99");
        VERIFY_CONTAINS(cli.run({"firmware", "remove", image["hash"].toString()}).error, "runs on 1 device");
    }

    void goesOnAfterAKillAndFailsOnABadImage()
    {
        CliFixture cli;
        const QStringList options{"--admit", "all", "--report-interval", "5s"};
        const QString address = cli.serve(options);
        const auto simulator = cli.start({"simulate", "--nms", address, "--devices", "11"});
        QTRY_COMPARE_WITH_TIMEOUT(cli.devices("hardware:*").size(), 11, 30'000);
        const QString hash = addImage(cli, makeImage(20'000, "SIM-METER", "bounce"));
        const QJsonDocument started =
            cli.run({"rollout", "start", "--image", hash.left(8), "--filter", "", "--rate", "30", "--json"}).json();
        QCOMPARE(started["devices"]["total"], 6);
        VERIFY_CONTAINS(cli.run({"firmware", "remove", hash}).error, "in use by rollout 1");
        QTRY_VERIFY_WITH_TIMEOUT(cli.run({"rollout", "blocks", "1"}).out.contains('#'), 30'000);

        cli.killService();
        QCOMPARE(cli.serve(options, address), address);
        const Outcome outcome = cli.start({"rollout", "show", "1", "--wait", "--json"})->finish(120'000);
        QCOMPARE(outcome.status, 1);
        QCOMPARE(outcome.json()["state"], "halted");
        VERIFY_CONTAINS(outcome.error, "It restarted, but runs another image.");
        QCOMPARE(cli.run({"rollout", "report", "1", "--csv"}).out.count(",failed,\"It restarted, but"), 1);
        VERIFY_CONTAINS(cli.run({"rollout", "rollback", "1"}).error, "nothing to roll back");
        cli.killService();
        QCOMPARE(cli.serve(options, address), address);
        const QJsonArray alarms = cli.run({"events", "list", "--kind", "rollout", "--json"}).json().array();
        QCOMPARE(alarms.size(), 1);
        QCOMPARE(alarms[0]["severity"], "critical");
        VERIFY_CONTAINS(alarms[0]["text"].toString(), "has halted. A canary failed");
        QCOMPARE(cli.run({"rollout", "abort", "1", "--json"}).json()["state"], "aborted");
        QVERIFY(cli.run({"events", "list", "--kind", "rollout", "--json"}).json()[0]["cleared_ms"].isDouble());
        QCOMPARE(cli.run({"firmware", "remove", hash}).status, 0);
    }

    void refusesBadInputWithItsCause()
    {
        const CliFixture cli;
        const QString hash = addImage(cli, makeImage(1000));
        const auto refusal = [&](const QString& arguments) {
            const Outcome outcome = cli.run(arguments.split('|'));
            return QString("%1 %2").arg(outcome.status).arg(outcome.error);
        };
        const QString start = "rollout|start|--filter||--image|" + hash;
        QVERIFY(refusal(start + "|--activate|soon").startsWith('2'));
        QVERIFY(refusal(start + "|--window|nights").startsWith('2'));
        VERIFY_CONTAINS(refusal(start + "|--activate|2020-01-01T00:00"), "in the past");
        VERIFY_CONTAINS(refusal(start + "|--block-size|1024"), "16 to 832");
        VERIFY_CONTAINS(refusal(start + "|--waves|50,10"), "rising");
        VERIFY_CONTAINS(refusal(start), "no device matches");
        VERIFY_CONTAINS(refusal("rollout|start|--filter||--image|abcdef12"), "has no image");
        VERIFY_CONTAINS(refusal("rollout|pause|7"), "no rollout 7");
        VERIFY_CONTAINS(refusal("settings|set|multicast=101=2001:db8::1"), "multicast address");
        VERIFY_CONTAINS(refusal("settings|set|multicast=ff03::fc%nosuch0"), "no interface");
        VERIFY_CONTAINS(cli.run({"settings", "set", "multicast=0x65=FF03::FC%lo; 239.1.1.1"}).out,
                        "*=239.1.1.1, 101=ff03::fc%lo");
        QCOMPARE(addImage(cli, makeImage(1000)), hash);
        QCOMPARE(cli.run({"firmware", "list", "--json"}).json().array().size(), 1);
    }
};

MESHDECK_TEST(RolloutCommandsTest)

} // namespace meshdeck::test

#include "rollout_commands_test.moc"
