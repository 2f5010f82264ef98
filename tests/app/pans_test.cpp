#include "tests/support/programs.h"
#include "tests/support/rollout_fixture.h"
#include "tests/support/runner.h"

#include <QElapsedTimer>
#include <QJsonObject>

namespace meshdeck::test {

class PansTest : public QObject {
    Q_OBJECT

    static QJsonValue firstPan(const CliFixture& cli) { return cli.run({"pans", "list", "--json"}).json()[0]; }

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

        QElapsedTimer clock;
        clock.start();
        const qint64 before = cli.counter("sent");
        cli.require({"rollout", "start", "--image", hash, "--filter", meters, "--rate", "100"});
        const auto pings = cli.start({"devices", "ping", "--count", "20", "--filter", "pan:101", "--rate", "100"});
        cli.require({"pm", "start", eid, "--interval", "100"});
        QTRY_VERIFY_WITH_TIMEOUT(firstPan(cli)["airtime"]["probes"].toDouble() > 0.2, 30'000);
        cli.require({"devices", "get", cli.devices(meters).at(1)["eid"].toString(), "22", "--timeout", "3s"});

        const QJsonObject airtime = firstPan(cli)["airtime"].toObject();
        const qint64 requests = cli.counter("sent") - before;
        const double allowed = budget * static_cast<double>(clock.elapsed()) / 1000 + 10;
        QCOMPARE_GT(airtime["rollouts"].toDouble(), 0.1);
        QCOMPARE_GT(airtime["commands"].toDouble(), 0.1);
        // The counter has CSMP's requests. Nearly each has had an answer, and probes have had a third of the budget.
        QCOMPARE_LT(1.5 * static_cast<double>(requests), allowed * 2 / 3);
    }
};

MESHDECK_TEST(PansTest)

} // namespace meshdeck::test

#include "pans_test.moc"
