#include "tests/support/hex.h"
#include "tests/support/programs.h"
#include "tests/support/rollout_fixture.h"
#include "tests/support/rules.h"
#include "tests/support/runner.h"

#include <QTest>

namespace meshdeck::test {

class CompressionTest : public QObject {
    Q_OBJECT

    /// Without a no-compression rule, and with only small IDs and tokens for requests to a device.
    static QByteArray strictRules()
    {
        const QString version = "VER bi 1 equal";
        const QStringList csmp{version, "TYPE bi - ignore", "TKL bi 0 equal", "CODE bi - ignore"};
        const QStringList standard{
            version,           "TYPE bi - ignore",   "TKL bi 1 equal", "CODE bi - ignore", "MID dw 0 MSB(11)",
            "MID up - ignore", "TOKEN bi 128 MSB(4)"};
        const QStringList path{"Uri-Path dw - ignore", "Uri-Path#2 dw - ignore"};
        return ruleFile(
            {ruleJson("0/3", csmp + QStringList{"MID bi - ignore"}),
             ruleJson("1/3", csmp + QStringList{"MID up - ignore", R"(Uri-Path up ["r","c"] match-mapping)"}),
             ruleJson("2/3",
                      csmp + QStringList{"MID dw 0 MSB(11)", R"(Uri-Path dw "c" equal)", "Uri-Path#2 dw - ignore",
                                         "Uri-Query dw - ignore", "Uri-Query#2 dw - ignore"}),
             ruleJson("3/3",
                      standard +
                          QStringList{"Observe bi - ignore", "Content-Format up - ignore", "Max-Age up - ignore"} +
                          path)});
    }

private Q_SLOTS:
    void aCompressedDeviceIsManagedLikeAnyOther()
    {
        CliFixture cli;
        const QString rules = cli.file("rules.json");
        writeFile(rules, strictRules());
        QCOMPARE(cli.run({"schc", "save", "strict", "--rules", rules, "--json"}).json()["rules"], 4);
        QCOMPARE(cli.run({"schc", "assign", "strict", "--default"}).status, 0);
        const QString address = cli.serve({"--admit", "all", "--report-interval", "5s", "--schc", "127.0.0.1:0"});
        const auto watcher = cli.start({"traffic", "watch", "--json", "--filter", "-is:schc", "--count", "1"});
        const auto simulator =
            cli.start({"simulate", "--nms", address, "--devices", "6", "--schc", cli.schc, "--schc-rules", rules});
        QTRY_COMPARE_WITH_TIMEOUT(cli.devices("state:up hardware:*").size(), 6, 30'000);
        QCOMPARE(watcher->state(), QProcess::Running); // It has seen nothing that is not compressed.

        const QString light = cli.devices("model:SIM-LIGHT").at(0)["eid"].toString();
        cli.killService();
        QCOMPARE(cli.serve({"--admit", "all", "--report-interval", "5s", "--schc", cli.schc}, address), address);
        QCOMPARE(cli.run({"devices", "get", light, "Uptime", "--json"}).json()[0]["name"], "Uptime");
        QCOMPARE(cli.run({"observe", "watch", light, "/light/level", "--count", "2"}).out, "80\n80\n");

        const Bytes image = makeImage(6000, "SIM-METER");
        writeFile(cli.file("image.bin"), QByteArray::fromStdString(std::string(asText(image))));
        const QString hash = cli.run({"firmware", "add", cli.file("image.bin"), "--json"}).json()["hash"].toString();
        const Outcome rollout = cli.start({"rollout", "start", "--image", hash, "--filter", "model:SIM-METER", "--rate",
                                           "50", "--activate", "now", "--wait", "--json"})
                                    ->finish(120'000);
        QCOMPARE(rollout.json()["devices"]["succeeded"], 3);

        const QJsonDocument savings = cli.run({"schc", "savings", "--json"}).json();
        QCOMPARE(savings["last_failure"], "");
        QCOMPARE(savings["devices"].toArray().size(), 6);
        QCOMPARE(savings["rules"].toArray().size(), 4);
        QVERIFY(savings["total"]["bytes_after"].toInteger() < savings["total"]["bytes_before"].toInteger());
        VERIFY_CONTAINS(cli.run({"schc", "remove", "strict"}).error, "assigned");
    }

    void learnsFromItsOwnTrafficWhatHoldsForMore()
    {
        CliFixture cli;
        const QString address = cli.serve({"--admit", "all", "--report-interval", "5s", "--coap", "127.0.0.1:0"});
        const auto watcher = cli.start({"traffic", "watch", "--out", cli.file("seen.pcap"), "--count", "400"});
        QTRY_VERIFY(QFile::exists(cli.file("seen.pcap")));
        const auto simulator =
            cli.start({"simulate", "--nms", address, "--devices", "100", "--directory", "coap://" + cli.coap});
        QCOMPARE(watcher->finish().status, 0);

        const QJsonArray answers =
            cli.run({"decode", cli.file("seen.pcap"), "--json", "--filter", "path:/r code:2.03"}).json().array();
        QCOMPARE(answers.at(0)["signature"], "valid");
        QCOMPARE(answers.at(0)["source"], address);
        const QJsonDocument learned =
            cli.run({"schc", "learn", cli.file("seen.pcap"), "--out", cli.file("learned.json"), "--json"}).json();
        QCOMPARE(learned["messages"], 400);
        QCOMPARE(learned["altered"], 0);
        QVERIFY(learned["bytes_after"].toInt() < learned["bytes_before"].toInt());
        QCOMPARE(cli.run({"schc", "check", "--strict", "--rules", cli.file("learned.json")}).status, 0);

        const QString answer = answers.at(0)["data"].toString();
        const QStringList codec{"--rules", cli.file("learned.json"), "--direction", "down"};
        const QString compressed = cli.run(QStringList{"schc", "compress", answer} + codec).out.trimmed();
        QVERIFY(compressed.size() < answer.size());
        QCOMPARE(cli.run(QStringList{"schc", "decompress", compressed} + codec).out.trimmed(), answer);
    }

    void decodesCiscosCapture()
    {
        SKIP_WITHOUT_SHARED_DATA();
        const QJsonDocument packets =
            CliFixture().run({"decode", sharedFile("csmp_register.pcap"), "--json", "--filter", "path:/r"}).json();
        QCOMPARE(packets[0]["code"], "POST");
        QCOMPARE(packets[0]["tlvs"][0]["name"], "DeviceID");
        QCOMPARE(packets[1]["code"], "2.03");
    }

    void refusesBadInputWithItsCause()
    {
        const CliFixture cli;
        const QString rules = cli.file("rules.json");
        writeFile(rules, ruleFile({uncompressedJson("0/2"), uncompressedJson("1/4")}));
        const Outcome checked = cli.run({"schc", "check", "--rules", rules, "--json"});
        QCOMPARE(checked.status, 1);
        VERIFY_CONTAINS(checked.json()["problems"][0].toString(), "prefix");
        VERIFY_CONTAINS(cli.run({"schc", "save", "x", "--rules", rules}).error, "prefix");
        VERIFY_CONTAINS(cli.run({"schc", "assign", "x", "--default"}).error, "no rule set");
        QCOMPARE(cli.run({"schc", "assign", "x"}).status, 2);
        QCOMPARE(cli.run({"schc", "compress", "--rules", rules, "--direction", "up", "4g"}).status, 2);
        QCOMPARE(cli.run({"decode", rules}).status, 1);
        VERIFY_CONTAINS(cli.run({"traffic", "watch"}).error, "No service is running");
    }
};

MESHDECK_TEST(CompressionTest)

} // namespace meshdeck::test

#include "compression_test.moc"
