#include "tests/support/path_lab.h"
#include "tests/support/peer.h"
#include "tests/support/programs.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class PathsTest : public QObject {
    Q_OBJECT

    static QStringList words(const QString& line) { return line.split(' '); }

    static QJsonArray probe(const Site& site, const QString& arguments)
    {
        const Outcome outcome = site.run(words("pm probe --json --interval 1 " + arguments));
        if (outcome.status != 0)
            qWarning() << outcome.error;
        return outcome.json()["flows"].toArray();
    }

    static QString serveWithKeys(Site& site)
    {
        site.run(words("credentials add lamp --accept --secret 0102030405060708090a0b0c0d0e0f10 --sender-id 01 "
                       "--recipient-id 02"));
        site.serve(words("--coap 127.0.0.1:0 --proxy-networks 127.0.0.0/8"));
        return "coap://" + site.coap;
    }

    const QString m_keys = " --secret 0102030405060708090a0b0c0d0e0f10 --sender-id 02 --recipient-id 01";

private Q_SLOTS:
    void probesSimulatedDevices()
    {
        Site site;
        const auto simulator = site.start({"simulate", "--nms", site.serve(), "--devices", "3", "--pm-block", "16"});
        QTRY_COMPARE_WITH_TIMEOUT(site.devices("state:up").size(), 3, 30'000);
        const QJsonArray flows = probe(site, "--filter state:up --count 40 --block 16");
        QCOMPARE(flows.size(), 3);
        QCOMPARE(flows[0]["pm_support"], "yes");
        QCOMPARE(flows[0]["down"]["expected"], 16);
        QCOMPARE_GT(flows[0]["rtt_ms"]["median"].toDouble(), 1);
        QCOMPARE(site.devices("state:up").size(), 3);
    }

    void measuresBothSidesOfItsProxy()
    {
        Site server;
        Site site;
        const QString target = serveWithKeys(server) + "/ping --proxy " + serveWithKeys(site);
        for (const char* variant : {"", " --end-to-end", " --pattern 1"}) {
            const QJsonValue flow = probe(site, target + variant).at(0);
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
        Site server;
        Site site;
        const QString target = serveWithKeys(server) + "/ping";
        const QString proxy = " --proxy " + serveWithKeys(site);
        for (const QString& way : {QString(), proxy}) {
            for (const QString placement : {"outer", "inner", "both"}) {
                const QJsonArray flows = probe(site, target + way + m_keys + " --placement " + placement);
                QCOMPARE(flows.size(), placement == "both" ? 2 : 1);
                QCOMPARE(flows.last()["inner"], placement != "outer");
                for (const QJsonValue flow : flows)
                    QVERIFY(flow["down"]["expected"].toInt() >= 64 && flow["down"]["lost"] == 0);
            }
        }
        const Outcome wrong = site.run(words("pm probe " + target + QString(m_keys).replace("0f10", "0f11")));
        QCOMPARE(wrong.status, 1);
        VERIFY_CONTAINS(wrong.error, "without OSCORE");
        QVERIFY(!site.run(words("credentials list --json")).out.contains("0102030405"));
    }

    void resumesAfterACrashWithoutRepeatingASequenceNumber()
    {
        Site site;
        Peer server(site.serve());
        QCOMPARE(site.run(words("pm start --interval 1 coap://" + server.address() + m_keys)).status, 0);
        std::set<std::uint64_t> numbers;
        for (int start = 0; start < 3; ++start) {
            const Endpoint before = server.lastSender;
            for (int heard = 0; heard < 20; heard += server.lastSender != before ? 1 : 0) {
                const coap::Message request = server.next().value();
                const ByteView option = asBytes(request.values(coap::OptionNumber::Oscore).at(0));
                QVERIFY(numbers.insert(readBigEndian(option.subspan(1, option[0] & 7U))).second);
                server.reply(request.response(coap::Code::Unauthorized).encode());
            }
            site.serve();
        }
        QCOMPARE(site.run(words("pm remove 1")).status, 0);
        QCOMPARE(site.run(words("pm list --json")).json()["flows"].toArray().size(), 0);
    }

    void countsTheHopLimitDown()
    {
        Site site;
        serveWithKeys(site);
        Peer client(site.coap);
        Peer server(site.coap);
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
        Site site;
        serveWithKeys(site);
        QCOMPARE(site.run({"settings", "set", "proxy_next=" + site.coap}).status, 0);
        Peer client(site.coap);
        coap::Message request{coap::Type::NonConfirmable, coap::Code::Get, 1, {1}};
        request.add(coap::OptionNumber::ProxyUri, "coap://127.0.0.1:9/").set(coap::OptionNumber::HopLimit, 2);
        QCOMPARE(client.ask(request.encode()).value().code, coap::Code::HopLimitReached);
    }

    void analysesACaptureWithoutADataDirectory()
    {
        const Site site;
        PathLab lab({});
        lab.drops = [](bool isUp, std::size_t number) { return number % 64 == (isUp ? 9 : 99); };
        lab.capture(1, site.file("a.pcap"));
        lab.run(300);
        lab.closeCaptures();
        const QJsonValue flow = site.run({"pm", "analyze", site.file("a.pcap"), "--json"}).json()["flows"][0];
        QCOMPARE(flow["client"], "10.0.0.1:40000");
        QCOMPARE(flow["server"], "10.0.0.2:5683");
        QCOMPARE(flow["up"].toObject(), (QJsonObject{{"expected", 192}, {"lost", 3}}));
        QCOMPARE(flow["down"].toObject(), (QJsonObject{{"expected", 192}, {"lost", 0}}));
        QCOMPARE(flow["rtt_ms"]["p95"], 40);
        QVERIFY(!QFile::exists(site.data + "/lock"));
    }

    void refusesBadSettingsAndUsage()
    {
        const Site site;
        for (const char* setting : {"pm_option 65001", "pm_safe_option 65002", "pm_block 3", "pm_loss_levels 9,3",
                                    "proxy_networks 10.0.0.0/33", "coap nowhere"}) {
            const Outcome outcome = site.run({"settings", "set", QString(setting).replace(' ', '=')});
            QCOMPARE_GT(outcome.status, 0);
            VERIFY_CONTAINS(outcome.error, words(setting).first());
        }
        QCOMPARE(site.run(words("pm probe")).status, 2);
        QCOMPARE(site.run(words("pm probe ftp://127.0.0.1")).status, 2);
    }
};

MESHDECK_TEST(PathsTest)

} // namespace meshdeck::test

#include "paths_test.moc"
