#include "tests/support/rollout_fixture.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

/// What must be true before more devices are activated.
class GatesTest : public QObject {
    Q_OBJECT

    using Action = api::ControlRollout;
    using R = api::Rollout;

    static simulation::SimulationOptions meters(std::uint32_t devices, std::uint64_t seed = 1)
    {
        return {.devices = devices, .seed = seed, .model = "SIM-METER", .panSize = devices};
    }

    static std::uint32_t leafBehindARelay(const RolloutFixture& fixture)
    {
        const std::vector<simulation::Node>& nodes = fixture.mesh().world().nodes;
        const auto leaf =
            std::ranges::find_if(nodes, [](const auto& node) { return node.parent && node.children == 0; });
        return fixture.indexOf(leaf->eid);
    }

private Q_SLOTS:
    void stopsAnImageThatReportsOnceAtTheCanary_data()
    {
        QTest::addColumn<QByteArray>("name");
        QTest::addColumn<int>("soak");
        QTest::addColumn<QString>("reason");
        QTest::newRow("it hangs, without a soak") << QByteArray("hang") << 0 << "went down";
        QTest::newRow("it hangs, with a short soak") << QByteArray("hang") << 600 << "went down";
        QTest::newRow("it restarts again and again") << QByteArray("loop") << 600 << "kept restarting";
    }

    void stopsAnImageThatReportsOnceAtTheCanary()
    {
        const QFETCH(QByteArray, name);
        const QFETCH(int, soak);
        const QFETCH(QString, reason);
        RolloutFixture fixture(meters(40));
        api::RolloutPlan plan;
        plan.add_waves(10);
        plan.add_waves(50);
        plan.set_soak_s(static_cast<std::uint32_t>(soak));
        VERIFY_OK(fixture.start(plan, makeImage(3000, "SIM-METER", name.toStdString())));
        QVERIFY(fixture.run());
        fixture.pass(2h);
        QCOMPARE(fixture.running("4.0.0"), 1U);
        QCOMPARE(fixture.rollout().state(), R::HALTED);
        VERIFY_CONTAINS(firmware::reasonText(fixture.members(firmware::Stage::Failed).at(0)), reason);
    }

    void passesNoSoakBecauseTheServiceRestarted()
    {
        RolloutFixture fixture(meters(30));
        api::RolloutPlan plan;
        plan.set_soak_s(65 * 60); // Longer than it takes to go Down.
        VERIFY_OK(fixture.start(plan, makeImage(3000, "SIM-METER", "hang")));
        QVERIFY(fixture.runUntil(R::SOAKING));
        fixture.pass(50min);
        fixture.crash(5s); // Now every device gets another chance to report.
        QVERIFY(fixture.run());
        QCOMPARE(fixture.running("4.0.0"), 1U);
        QCOMPARE(fixture.rollout().state(), R::HALTED);
    }

    void soaksCanariesForAReportIntervalAndUntilTheyAreHeard()
    {
        RolloutFixture fixture(meters(5));
        VERIFY_OK(fixture.start({}, makeImage(3000)));
        QVERIFY(fixture.runUntil([&] { return fixture.rollout().wave() == 1; }, 2h));
        const Instant loaded = fixture.loads().front();
        QVERIFY(fixture.now.wall >= loaded + 15min);
        QVERIFY(fixture.device(fixture.members().front().eid).lastSeen >= loaded + 15min);
    }

    void losesNoMoreDevicesThanTheThresholdAllows_data()
    {
        QTest::addColumn<QByteArray>("name");
        QTest::addColumn<int>("seed");
        QTest::addColumn<int>("most");
        QTest::newRow("all") << QByteArray("brick") << 1 << 1;
        for (int seed = 1; seed <= 3; ++seed)
            QTest::addRow("three in four, seed %d", seed) << QByteArray("flaky") << seed << 20;
    }

    void losesNoMoreDevicesThanTheThresholdAllows()
    {
        const QFETCH(QByteArray, name);
        const QFETCH(int, seed);
        const QFETCH(int, most);
        RolloutFixture fixture(meters(200, static_cast<std::uint64_t>(seed)));
        api::RolloutPlan plan;
        plan.set_canaries(0);
        VERIFY_OK(fixture.start(plan, makeImage(1000, "SIM-METER", name.toStdString())));
        QVERIFY(fixture.run());
        fixture.pass(1h);
        QCOMPARE(fixture.rollout().state(), R::HALTED);
        QCOMPARE_LE(static_cast<int>(fixture.loads().size() - fixture.running("4.0.0")), most);
    }

    void activatesMoreAtOnceOnlyAsOthersSucceed()
    {
        RolloutFixture fixture(meters(200));
        api::RolloutPlan plan;
        plan.set_canaries(0);
        plan.set_rate(50);
        VERIFY_OK(fixture.start(plan, makeImage(1000)));
        std::uint32_t most = 0;
        bool outranSuccesses = false;
        QVERIFY(fixture.runUntil(
            [&] {
                const R::Counts& devices = fixture.rollout().devices();
                most = std::max(most, devices.activating());
                outranSuccesses |= devices.activating() > devices.succeeded() + 1;
                return api::hasEnded(fixture.rollout());
            },
            2h));
        QVERIFY(!outranSuccesses);
        QCOMPARE(most, 21U);
        QCOMPARE(fixture.running("4.0.0"), 200U);
    }

    void predictsTheSoaksAndTheRounds()
    {
        for (const bool soaks : {true, false}) {
            Duration predicted{};
            Duration taken{};
            for (std::uint64_t seed = 1; seed <= 4; ++seed) {
                simulation::SimulationOptions options = meters(100, seed);
                options.registerMin = 16s; // A restart then takes the 20 s that the prediction assumes.
                RolloutFixture fixture(options);
                api::RolloutPlan plan;
                plan.add_waves(10);
                plan.add_waves(50);
                plan.set_soak_s(soaks ? 600 : 0);
                plan.set_no_soak(!soaks);
                plan.set_expected_loss(0);
                const Instant start = fixture.now.wall;
                predicted += fromUnixMillis(fixture.preview(plan, makeImage(1000))->forecast().end_ms()) - start;
                VERIFY_OK(fixture.start(plan, makeImage(1000)));
                QVERIFY(fixture.run());
                taken += fixture.now.wall - start;
            }
            QCOMPARE_LE(std::abs(predicted.count() - taken.count()), taken.count() / 5);
        }
    }

    void risksNoMoreCanariesBecauseOneWasAway()
    {
        RolloutFixture fixture(meters(10), 1min);
        VERIFY_OK(fixture.start({}, makeImage(3000, "SIM-METER", "brick")));
        const std::uint32_t canary = fixture.indexOf(fixture.members().front().eid);
        fixture.mesh().setPower(canary, false, fixture.now);
        QVERIFY(fixture.runUntil([&] { return !fixture.loads().empty(); }, 1h));
        fixture.mesh().setPower(canary, true, fixture.now);
        QVERIFY(fixture.run());
        fixture.pass(1h);
        QCOMPARE(fixture.loads().size(), 1U);
        QCOMPARE(fixture.rollout().waves(0).total(), 1U);
    }

    void waitsForADeviceThatItsRelayCutsOff_data()
    {
        QTest::addColumn<bool>("inSoak");
        QTest::newRow("while it restarts") << false;
        QTest::newRow("in the soak") << true;
    }

    void waitsForADeviceThatItsRelayCutsOff()
    {
        const QFETCH(bool, inSoak);
        RolloutFixture fixture(meters(12), 1min);
        const std::vector<simulation::Node>& nodes = fixture.mesh().world().nodes;
        api::RolloutPlan plan;
        plan.set_soak_s(600);
        plan.set_comeback_s(300);
        plan.set_filter("eid:" + nodes[leafBehindARelay(fixture)].eid.toStdString());
        plan.set_take_later(true); // So that there is a soak.
        VERIFY_OK(fixture.start(plan, makeImage(3000)));
        QVERIFY(inSoak ? fixture.runUntil(R::SOAKING) : fixture.runUntil([&] { return !fixture.loads().empty(); }, 1h));

        const std::uint32_t relay = nodes[leafBehindARelay(fixture)].parent.value();
        fixture.mesh().setPower(relay, false, fixture.now);
        fixture.pass(3h);
        QCOMPARE(fixture.rollout().devices().failed(), 0U);
        QCOMPARE(fixture.rollout().state(), R::RUNNING);
        QCOMPARE(fixture.rollout().wave(), 0U);

        fixture.mesh().setPower(relay, true, fixture.now);
        QVERIFY(fixture.runUntil(R::WATCHING, 1h));
        fixture.pass(30min);
        QCOMPARE(fixture.rollout().devices().succeeded(), 1U);
        QCOMPARE(fixture.rollout().wave(), 1U);
    }
};

MESHDECK_TEST(GatesTest)

} // namespace meshdeck::test

#include "gates_test.moc"
