#include "models/protocol/csmp/tlvs.pb.h"
#include "tests/support/peer.h"
#include "tests/support/programs.h"
#include "tests/support/rollout_fixture.h"
#include "tests/support/runner.h"

#include <QElapsedTimer>
#include <QJsonObject>

namespace meshdeck::test {

class PansTest : public QObject {
    Q_OBJECT

    static QJsonValue firstPan(const CliFixture& cli) { return cli.run({"pans", "list", "--json"}).json()[0]; }

    /// Of the packets that go to simulated devices, and of the acknowledgements that come from them.
    static std::vector<double> timesOfCaused(const QJsonArray& packets)
    {
        std::vector<double> times;
        for (const QJsonValue packet : packets) {
            const bool isAnswer = packet["type"] == "ACK";
            const QString device = packet[isAnswer ? "source" : "destination"].toString().section(':', 0, 0);
            const IpAddress address = IpAddress::parse(device).value_or(IpAddress());
            if (isSimulated(address) || address.isMulticast())
                times.push_back(packet["time"].toDouble());
        }
        return times;
    }

private Q_SLOTS:
    void keepsSettingsAndRanksRelays()
    {
        CliFixture cli;
        const auto simulator = cli.start({"simulate", "--nms", cli.serve(), "--devices", "22"});
        QTRY_COMPARE_WITH_TIMEOUT(cli.devices("state:up").size(), 22, 30'000);
        const qsizetype members = cli.devices("pan:101").size();
        cli.require({"pans", "set", "101", "name=Harbour", "radio=150k", "budget=2.5", "multicast=ff03::1%lo"});
        VERIFY_CONTAINS(cli.run({"pans", "set", "harbour", "budget=0"}).error, "budget");
        VERIFY_CONTAINS(cli.run({"pans", "relays", "999"}).error, "There is no PAN");
        QTRY_VERIFY(!cli.devices("pan:101 behind>0").isEmpty());
        const QJsonValue busiest = cli.run({"pans", "relays", "Harbour", "--json"}).json()[0];
        QCOMPARE_GT(busiest["behind"].toInt(), 0);

        cli.killService();
        const QJsonValue pan = firstPan(cli);
        QCOMPARE(pan["pan"], 101);
        QCOMPARE(pan["network"], "simulated");
        QCOMPARE(pan["name"], "Harbour");
        QCOMPARE(pan["radio"], "150k");
        QCOMPARE(pan["budget"], 2.5);
        QCOMPARE(pan["multicast"], "ff03::1%lo");
        QCOMPARE(pan["devices"], members);
        VERIFY_CONTAINS(cli.run({"audit"}).out, "Changed the PAN 101");
    }

    void listsAndDrawsNetworksWithOnePanIdApart()
    {
        CliFixture cli;
        Peer devices(cli.serve());
        for (std::uint64_t eid = 1; const char* network : {"north", "south", "south"}) {
            csmp::WPANStatus status;
            status.set_panid(7);
            status.set_ssid(network);
            QVERIFY(devices.ask(ScriptedDevice{.eid = {eid++}}.registration(csmp::TlvWriter().add(status).take())));
        }
        const QJsonDocument rows = cli.run({"mesh", "list", "--json"}).json();
        QCOMPARE(rows.array().size(), 2);
        QCOMPARE(rows[1]["pan"], 7);
        QCOMPARE(rows[1]["devices"], 2);
        const auto nodesOf = [&](const QString& pan) {
            return cli.run({"mesh", "show", pan, "--json"}).json()["devices"];
        };
        QCOMPARE(nodesOf("7"), 3);
        QCOMPARE(nodesOf("#7"), 1);
    }

    void holdsEverySenderToTheBudgetAndAnswersQuestionsMeanwhile()
    {
        constexpr int budget = 6;
        CliFixture cli;
        const auto simulator = cli.start({"simulate", "--nms", cli.serve(), "--devices", "60"});
        QTRY_COMPARE_WITH_TIMEOUT(cli.devices("state:up").size(), 60, 30'000);
        const QString meters = "pan:101 model:SIM-METER";
        const QString eid = cli.devices(meters).at(0)["eid"].toString();
        const Bytes image = makeImage(100'000);
        writeFile(cli.file("image.bin"), QByteArray::fromStdString(std::string(asText(image))));
        const QString hash = cli.run({"firmware", "add", cli.file("image.bin"), "--json"}).json()["hash"].toString();
        cli.require({"pans", "set", "101", QString("budget=%1").arg(budget)});

        const auto watcher = cli.start({"traffic", "watch", "--json"});
        cli.require({"rollout", "start", "--image", hash, "--filter", meters, "--rate", "100"});
        const auto pings = cli.start({"devices", "ping", "--count", "20", "--filter", "pan:101", "--rate", "100"});
        cli.require({"pm", "start", eid, "--interval", "100"});
        for (const QJsonValue light : cli.devices("pan:101 model:SIM-LIGHT"))
            cli.require({"observe", "start", light["eid"].toString(), "/light/level"});
        QTRY_VERIFY_WITH_TIMEOUT(firstPan(cli)["airtime"]["probes"].toDouble() > 0.2, 30'000);
        const QString asked = cli.devices(meters).at(1)["eid"].toString();
        QElapsedTimer clock;
        clock.start();
        cli.require({"devices", "get", asked, "22"});
        QCOMPARE_LT(clock.elapsed(), 3000);

        const QJsonObject airtime = firstPan(cli)["airtime"].toObject();
        for (const char* purpose : {"rollouts", "commands", "observations"})
            QVERIFY2(airtime[purpose].toDouble() > 0.02, purpose);
        watcher->terminate();
        const std::vector<double> times = timesOfCaused(watcher->finish().json().array());
        QCOMPARE_GT(times.size(), 30U);
        // A request and its answer may come at each end of the time, and the question on top.
        QCOMPARE_LE(static_cast<double>(times.size()), budget * (times.back() - times.front()) + 6);
    }
};

MESHDECK_TEST(PansTest)

} // namespace meshdeck::test

#include "pans_test.moc"
