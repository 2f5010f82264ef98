#include "models/simulation/rng.h"
#include "tests/support/peer.h"
#include "tests/support/runner.h"
#include "tests/support/simulated_fleet.h"

namespace meshdeck::test {

class SoakTest : public QObject {
    Q_OBJECT

    /// A device that registers once, and is dead from then on.
    struct Casualty {
        ScriptedDevice device;
        Instant diedAt;
        Duration stopped{}; ///< How long the service has been stopped while the alarm was due.
    };

    /// It is Down after four intervals, and has at most 3.5 of grace. A kill also loses the uptime since the last
    /// commit.
    static constexpr Duration alarmedWithin = 4s * 15 / 2 + 10s;

    static void restoreABackup(const CliFixture& cli, const QString& name)
    {
        cli.require({"database", "backup", cli.file(name)});
        if (!cli.run({"database", "restore", cli.file(name), "--replace", "--json"})
                 .json()["paused_rollouts"]
                 .toArray()
                 .isEmpty())
            cli.require({"rollout", "resume", "1"});
    }

    static QJsonArray outagesOf(const CliFixture& cli, const Casualty& casualty)
    {
        return cli.run({"events", "list", "--kind", "outage", "--text", casualty.device.eid.toString(), "--json"})
            .json()
            .array();
    }

private Q_SLOTS:
    /// `MESHDECK_SOAK_SEED` gives another run.
    void losesNothingAcknowledgedAndMissesNoDeathThroughKillsOnABadMesh()
    {
        constexpr int meters = 24;
        constexpr int spares = 70'000; // More than the backlog holds.
        const auto seed = static_cast<std::uint64_t>(std::max(qEnvironmentVariableIntValue("MESHDECK_SOAK_SEED"), 1));
        simulation::Rng rng(seed);
        CliFixture cli;
        const QStringList options{"--admit", "all", "--report-interval", "4s"};
        const QString address = cli.serve(options);
        QCOMPARE(cli.run({"settings", "set", "answer_timeout=2s"}).status, 0);
        cli.require({"devices", "import", inventoryFile(cli, spares)});
        const auto mesh = simulate(
            cli, address,
            {.devices = meters, .seed = seed, .model = "SIM-METER", .loss = 0.05, .duplication = 0.1, .jitter = 300ms});
        QTRY_COMPARE_WITH_TIMEOUT(cli.devices("state:up hardware:*").size(), meters, 60'000);
        QCOMPARE(cli.run({"rollout", "start", "--image", addMeterImage(cli), "--filter", "model:SIM-METER", "--rate",
                          "50", "--activate", "now", "--waves", "50,100", "--soak", "1s", "--threshold", "50"})
                     .status,
                 0);

        std::vector<Casualty> answered;
        int kills = 0;
        int labelled = 0;
        // Six kills at least, so that they go on for longer than the first grace.
        for (const QDeadlineTimer patience(130s); (kills < 6 || loadsIn(*mesh)[0] > 0) && !patience.hasExpired();
             ++kills) {
            const auto editing = cli.start(
                {"devices", "label", "--filter", "state:unheard", kills % 2 == 0 ? "--add" : "--remove", "bulk"});
            QTest::qWait(static_cast<int>(rng.between(500ms, 5s).count()));
            ScriptedDevice device{.eid = {answered.size() + 1}};
            device.accept(Peer(address).ask(device.registration()).value());
            answered.push_back({device, wallClock()});
            if (rng.chance(0.5)) {
                cli.require({"devices", "label", device.eid.toString(), "--add", "acknowledged"});
                ++labelled;
            }
            QCOMPARE(cli.counter("shed"), 0);

            const Instant killedAt = wallClock();
            cli.killService();
            editing->finish();
            if (kills == 1 || kills == 4)
                restoreABackup(cli, QString("backup-%1").arg(kills));
            QCOMPARE(cli.serve(options, address), address);
            for (Casualty& casualty : answered) {
                if (killedAt < casualty.diedAt + alarmedWithin + casualty.stopped)
                    casualty.stopped += wallClock() - killedAt;
            }
        }

        const Outcome outcome = cli.start({"rollout", "show", "1", "--wait", "--json"})->finish(120'000);
        QCOMPARE(outcome.json()["devices"]["succeeded"], meters);
        QVERIFY((loadsIn(*mesh) == std::map<std::size_t, int>{{1, meters}}));
        QCOMPARE(cli.devices("model:TESTER").size(), kills);
        QCOMPARE(cli.devices("label:acknowledged").size(), labelled);
        const int edited = cli.run({"devices", "label", "--filter", "state:unheard", "--add", "bulk", "--json"})
                               .json()["changed"]
                               .toInt(-1);
        QVERIFY(edited == 0 || edited == spares);
        for (Casualty& casualty : answered) {
            QTRY_COMPARE_WITH_TIMEOUT(outagesOf(cli, casualty).size(), 1, 60'000);
            const Instant alarmedAt = fromUnixMillis(outagesOf(cli, casualty)[0].toObject()["time_ms"].toInteger());
            QCOMPARE_LE((alarmedAt - casualty.diedAt - casualty.stopped).count(), alarmedWithin.count());
        }
        for (Casualty& casualty : answered)
            Peer(address).send(casualty.device.report());
        QTRY_COMPARE(cli.devices("model:TESTER state:up").size(), kills);
    }
};

MESHDECK_TEST(SoakTest)

} // namespace meshdeck::test

#include "soak_test.moc"
