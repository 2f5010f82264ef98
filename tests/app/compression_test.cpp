#include "tests/support/hex.h"
#include "tests/support/programs.h"
#include "tests/support/rollout_lab.h"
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
        Site site;
        const QString rules = site.file("rules.json");
        writeFile(rules, strictRules());
        QCOMPARE(site.run({"schc", "save", "strict", "--rules", rules, "--json"}).json()["rules"], 4);
        QCOMPARE(site.run({"schc", "assign", "strict", "--default"}).status, 0);
        const QString address = site.serve({"--admit", "all", "--report-interval", "5s", "--schc", "127.0.0.1:0"});
        const auto watcher = site.start({"traffic", "watch", "--json", "--filter", "-is:schc", "--count", "1"});
        const auto simulator =
            site.start({"simulate", "--nms", address, "--devices", "6", "--schc", site.schc, "--schc-rules", rules});
        QTRY_COMPARE_WITH_TIMEOUT(site.devices("state:up hardware:*").size(), 6, 30'000);
        QCOMPARE(watcher->state(), QProcess::Running); // It has seen nothing that is not compressed.

        const QString light = site.devices("model:SIM-LIGHT").at(0)["eid"].toString();
        site.killService();
        QCOMPARE(site.serve({"--admit", "all", "--report-interval", "5s", "--schc", site.schc}, address), address);
        QCOMPARE(site.run({"devices", "get", light, "Uptime", "--json"}).json()[0]["name"], "Uptime");
        QCOMPARE(site.run({"observe", "watch", light, "/light/level", "--count", "2"}).out, "80\n80\n");

        const Bytes image = makeImage(6000, "SIM-METER");
        writeFile(site.file("image.bin"), QByteArray::fromStdString(std::string(asText(image))));
        const QString hash = site.run({"firmware", "add", site.file("image.bin"), "--json"}).json()["hash"].toString();
        const Outcome rollout = site.start({"rollout", "start", "--image", hash, "--filter", "model:SIM-METER",
                                            "--rate", "50", "--activate", "now", "--wait", "--json"})
                                    ->finish(120'000);
        QCOMPARE(rollout.json()["devices"]["succeeded"], 3);

        const QJsonDocument savings = site.run({"schc", "savings", "--json"}).json();
        QCOMPARE(savings["last_failure"], "");
        QCOMPARE(savings["devices"].toArray().size(), 6);
        QCOMPARE(savings["rules"].toArray().size(), 4);
        QVERIFY(savings["total"]["bytes_after"].toInteger() < savings["total"]["bytes_before"].toInteger());
        VERIFY_CONTAINS(site.run({"schc", "remove", "strict"}).error, "assigned");
    }

    void learnsFromItsOwnTrafficWhatHoldsForMore()
    {
        Site site;
        const QString address = site.serve({"--admit", "all", "--report-interval", "5s", "--coap", "127.0.0.1:0"});
        const auto watcher = site.start({"traffic", "watch", "--out", site.file("seen.pcap"), "--count", "400"});
        QTRY_VERIFY(QFile::exists(site.file("seen.pcap")));
        const auto simulator =
            site.start({"simulate", "--nms", address, "--devices", "100", "--directory", "coap://" + site.coap});
        QCOMPARE(watcher->finish().status, 0);

        const QJsonArray answers =
            site.run({"decode", site.file("seen.pcap"), "--json", "--filter", "path:/r code:2.03"}).json().array();
        QCOMPARE(answers.at(0)["signature"], "valid");
        QCOMPARE(answers.at(0)["source"], address);
        const QJsonDocument learned =
            site.run({"schc", "learn", site.file("seen.pcap"), "--out", site.file("learned.json"), "--json"}).json();
        QCOMPARE(learned["messages"], 400);
        QCOMPARE(learned["altered"], 0);
        QVERIFY(learned["bytes_after"].toInt() < learned["bytes_before"].toInt());
        QCOMPARE(site.run({"schc", "check", "--strict", "--rules", site.file("learned.json")}).status, 0);

        const QString answer = answers.at(0)["data"].toString();
        const QStringList codec{"--rules", site.file("learned.json"), "--direction", "down"};
        const QString compressed = site.run(QStringList{"schc", "compress", answer} + codec).out.trimmed();
        QVERIFY(compressed.size() < answer.size());
        QCOMPARE(site.run(QStringList{"schc", "decompress", compressed} + codec).out.trimmed(), answer);
    }

    void decodesCiscosCapture()
    {
        SKIP_WITHOUT_SHARED_DATA();
        const QJsonDocument packets =
            Site().run({"decode", sharedFile("csmp_register.pcap"), "--json", "--filter", "path:/r"}).json();
        QCOMPARE(packets[0]["code"], "POST");
        QCOMPARE(packets[0]["tlvs"][0]["name"], "DeviceID");
        QCOMPARE(packets[1]["code"], "2.03");
    }

    void refusesBadInputWithItsCause()
    {
        const Site site;
        const QString rules = site.file("rules.json");
        writeFile(rules, ruleFile({uncompressedJson("0/2"), uncompressedJson("1/4")}));
        const Outcome checked = site.run({"schc", "check", "--rules", rules, "--json"});
        QCOMPARE(checked.status, 1);
        VERIFY_CONTAINS(checked.json()["problems"][0].toString(), "prefix");
        VERIFY_CONTAINS(site.run({"schc", "save", "x", "--rules", rules}).error, "prefix");
        VERIFY_CONTAINS(site.run({"schc", "assign", "x", "--default"}).error, "no rule set");
        QCOMPARE(site.run({"schc", "assign", "x"}).status, 2);
        QCOMPARE(site.run({"schc", "compress", "--rules", rules, "--direction", "up", "4g"}).status, 2);
        QCOMPARE(site.run({"decode", rules}).status, 1);
        VERIFY_CONTAINS(site.run({"traffic", "watch"}).error, "No service is running");
    }
};

MESHDECK_TEST(CompressionTest)

} // namespace meshdeck::test

#include "compression_test.moc"
