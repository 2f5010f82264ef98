#include "models/simulation/rng.h"
#include "tests/support/peer.h"
#include "tests/support/runner.h"
#include "tests/support/simulated_fleet.h"

namespace meshdeck::test {

class SoakTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// `MESHDECK_SOAK_SEED` gives another run.
    void losesNothingAcknowledgedThroughKillsOnABadMesh()
    {
        constexpr int meters = 24;
        const auto seed = static_cast<std::uint64_t>(std::max(qEnvironmentVariableIntValue("MESHDECK_SOAK_SEED"), 1));
        simulation::Rng rng(seed);
        CliFixture cli;
        const QStringList options{"--admit", "all", "--report-interval", "4s"};
        const QString address = cli.serve(options);
        QCOMPARE(cli.run({"settings", "set", "answer_timeout=2s"}).status, 0);
        const auto mesh = simulate(
            cli, address,
            {.devices = meters, .seed = seed, .model = "SIM-METER", .loss = 0.05, .duplication = 0.1, .jitter = 300ms});
        QTRY_COMPARE_WITH_TIMEOUT(cli.devices("state:up hardware:*").size(), meters, 60'000);
        QCOMPARE(cli.run({"rollout", "start", "--image", addMeterImage(cli), "--filter", "", "--rate", "50",
                          "--activate", "now", "--waves", "50,100", "--soak", "1s", "--threshold", "50"})
                     .status,
                 0);

        std::vector<ScriptedDevice> answered;
        int kills = 0;
        for (const QDeadlineTimer patience(150s); loadsIn(*mesh)[0] > 0 && !patience.hasExpired(); ++kills) {
            QTest::qWait(static_cast<int>(rng.between(500ms, 5s).count()));
            ScriptedDevice& device = answered.emplace_back(ScriptedDevice{.eid = {answered.size() + 1}});
            device.accept(Peer(address).ask(device.registration()).value());
            if (rng.chance(0.5))
                QCOMPARE(cli.run({"devices", "label", device.eid.toString(), "--add", "acknowledged"}).status, 0);
            else
                device.model.clear();
            cli.killService();
            QCOMPARE(cli.serve(options, address), address);
        }
        QVERIFY(kills >= 3);

        const Outcome outcome = cli.start({"rollout", "show", "1", "--wait", "--json"})->finish(120'000);
        QCOMPARE(outcome.json()["devices"]["succeeded"], meters);
        QVERIFY((loadsIn(*mesh) == std::map<std::size_t, int>{{1, meters}}));
        QCOMPARE(cli.devices("model:TESTER").size(), kills);
        QCOMPARE(cli.devices("label:acknowledged").size(),
                 std::ranges::count(answered, "TESTER", &ScriptedDevice::model));
        for (ScriptedDevice& device : answered)
            Peer(address).send(device.report());
        QTRY_COMPARE(cli.devices("model:TESTER state:up").size(), kills);
    }
};

MESHDECK_TEST(SoakTest)

} // namespace meshdeck::test

#include "soak_test.moc"
