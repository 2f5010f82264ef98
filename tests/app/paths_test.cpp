#include "tests/support/path_fixture.h"
#include "tests/support/peer.h"
#include "tests/support/programs.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class PathsTest : public QObject {
    Q_OBJECT

    static QStringList words(const QString& line) { return line.split(' '); }

    static QJsonArray probe(const CliFixture& cli, const QString& arguments)
    {
        const Outcome outcome = cli.run(words("pm probe --json --interval 1 " + arguments));
        if (outcome.status != 0)
            qWarning() << outcome.error;
        return outcome.json()["flows"].toArray();
    }

    static QString serveWithKeys(CliFixture& cli)
    {
        cli.require(words("credentials add lamp --accept --secret 0102030405060708090a0b0c0d0e0f10 --sender-id 01 "
                          "--recipient-id 02"));
        cli.serve(words("--coap 127.0.0.1:0 --proxy-networks 127.0.0.0/8"));
        return "coap://" + cli.coap;
    }

    const QString m_keys = " --secret 0102030405060708090a0b0c0d0e0f10 --sender-id 02 --recipient-id 01";

private Q_SLOTS:
    void probesSimulatedDevices()
    {
        CliFixture cli;
        const auto simulator = cli.start({"simulate", "--nms", cli.serve(), "--devices", "3", "--pm-block", "16"});
        QTRY_COMPARE_WITH_TIMEOUT(cli.devices("state:up").size(), 3, 30'000);
        const QJsonArray flows = probe(cli, "--filter state:up --count 40 --block 16");
        QCOMPARE(flows.size(), 3);
        QCOMPARE(flows[0]["pm_support"], "yes");
        QCOMPARE(flows[0]["down"]["expected"], 16);
        QCOMPARE_GT(flows[0]["rtt_ms"]["median"].toDouble(), 1);
        QCOMPARE(cli.devices("state:up").size(), 3);
    }

    void measuresBothSidesOfItsProxy()
    {
        CliFixture server;
        CliFixture cli;
        const QString target = serveWithKeys(server) + "/ping --proxy " + serveWithKeys(cli);
        for (const char* variant : {"", " --end-to-end", " --pattern 1"}) {
            const QJsonValue flow = probe(cli, target + variant).at(0);
            QCOMPARE(flow["segments"].toArray().size(), 2);
            for (const int segment : {0, 1}) {
                for (const char* way : {"up", "down"}) {
                    QCOMPARE_GE(flow["segments"][segment][way]["expected"].toInt(), 64);
                    QCOMPARE(flow["segments"][segment][way]["lost"], 0);
                }
            }
        }
    }

    void carriesTheOptionInsideOrOutsideOscore()
    {
        CliFixture server;
        CliFixture cli;
        const QString target = serveWithKeys(server) + "/ping";
        const QString proxy = " --proxy " + serveWithKeys(cli);
        for (const QString& way : {QString(), proxy}) {
            for (const QString placement : {"outer", "inner", "both"}) {
                const QJsonArray flows = probe(cli, target + way + m_keys + " --placement " + placement);
                QCOMPARE(flows.size(), placement == "both" ? 2 : 1);
                QCOMPARE(flows.last()["inner"], placement != "outer");
                for (const QJsonValue flow : flows)
                    QVERIFY(flow["down"]["expected"].toInt() >= 64 && flow["down"]["lost"] == 0);
            }
        }
        const Outcome wrong = cli.run(words("pm probe " + target + QString(m_keys).replace("0f10", "0f11")));
        QCOMPARE(wrong.status, 1);
        VERIFY_CONTAINS(wrong.error, "without OSCORE");
        QVERIFY(!cli.run(words("credentials list --json")).out.contains("0102030405"));
    }

    void resumesAfterACrashWithoutRepeatingASequenceNumber()
    {
        CliFixture cli;
        Peer server(cli.serve());
        QCOMPARE(cli.run(words("pm start --interval 1 coap://" + server.address() + m_keys)).status, 0);
        std::set<std::uint64_t> numbers;
        for (int start = 0; start < 3; ++start) {
            const Endpoint before = server.lastSender;
            for (int heard = 0; heard < 20; heard += server.lastSender != before ? 1 : 0) {
                const coap::Message request = server.next().value();
                const ByteView option = asBytes(request.values(coap::OptionNumber::Oscore).at(0));
                QVERIFY(numbers.insert(readBigEndian(option.subspan(1, option[0] & 7U))).second);
                server.reply(request.response(coap::Code::Unauthorized).encode());
            }
            cli.serve();
        }
        QCOMPARE(cli.run(words("pm remove 1")).status, 0);
        QCOMPARE(cli.run(words("pm list --json")).json()["flows"].toArray().size(), 0);
    }

    void countsTheHopLimitDown()
    {
        CliFixture cli;
        serveWithKeys(cli);
        Peer client(cli.coap);
        Peer server(cli.coap);
        coap::Message request{coap::Type::NonConfirmable, coap::Code::Get, 1, {1}};
        request.add(coap::OptionNumber::ProxyUri, ("coap://" + server.address()).toStdString());
        client.send(request.set(coap::OptionNumber::HopLimit, 5).encode());
        QCOMPARE(server.next().value().unsignedValue(coap::OptionNumber::HopLimit), 4U);
        ++request.id;
        QCOMPARE(client.ask(request.set(coap::OptionNumber::HopLimit, 1).encode()).value().code,
                 coap::Code::HopLimitReached);
    }

    void endsALoopOfProxies()
    {
        CliFixture cli;
        serveWithKeys(cli);
        QCOMPARE(cli.run({"settings", "set", "proxy_next=" + cli.coap}).status, 0);
        Peer client(cli.coap);
        coap::Message request{coap::Type::NonConfirmable, coap::Code::Get, 1, {1}};
        request.add(coap::OptionNumber::ProxyUri, "coap://127.0.0.1:9/").set(coap::OptionNumber::HopLimit, 2);
        QCOMPARE(client.ask(request.encode()).value().code, coap::Code::HopLimitReached);
    }

    void analysesACaptureWithoutADataDirectory()
    {
        const CliFixture cli;
        PathFixture fixture({});
        fixture.drops = [](bool isUp, std::size_t number) { return number % 64 == (isUp ? 9 : 99); };
        fixture.capture(1, cli.file("a.pcap"));
        fixture.run(300);
        fixture.closeCaptures();
        const QJsonValue flow = cli.run({"pm", "analyze", cli.file("a.pcap"), "--json"}).json()["flows"][0];
        QCOMPARE(flow["client"], "10.0.0.1:40000");
        QCOMPARE(flow["server"], "10.0.0.2:5683");
        QCOMPARE(flow["up"].toObject(), (QJsonObject{{"expected", 192}, {"lost", 3}}));
        QCOMPARE(flow["down"].toObject(), (QJsonObject{{"expected", 192}, {"lost", 0}}));
        QCOMPARE(flow["rtt_ms"]["p95"], 40);
        QVERIFY(!QFile::exists(cli.data + "/lock"));
    }

    void refusesBadSettingsAndUsage()
    {
        const CliFixture cli;
        for (const char* setting : {"pm_option 65001", "pm_safe_option 65002", "pm_block 3", "pm_loss_levels 9,3",
                                    "proxy_networks 10.0.0.0/33", "coap nowhere"}) {
            const Outcome outcome = cli.run({"settings", "set", QString(setting).replace(' ', '=')});
            QCOMPARE_GT(outcome.status, 0);
            VERIFY_CONTAINS(outcome.error, words(setting).first());
        }
        QCOMPARE(cli.run(words("pm probe")).status, 2);
        QCOMPARE(cli.run(words("pm probe ftp://127.0.0.1")).status, 2);
    }
};

MESHDECK_TEST(PathsTest)

} // namespace meshdeck::test

#include "paths_test.moc"
