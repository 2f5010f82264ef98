#include "tests/support/rollout_lab.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

/// What must be true before more devices are activated.
class GatesTest : public QObject {
    Q_OBJECT

    using Action = api::ControlRollout;
    using R = api::Rollout;

    static simulation::Options meters(std::uint32_t devices, std::uint64_t seed = 1)
    {
        return {.devices = devices, .seed = seed, .model = "SIM-METER", .panSize = devices};
    }

    static std::uint32_t leafBehindARelay(const RolloutLab& lab)
    {
        const std::vector<simulation::Node>& nodes = lab.mesh().world().nodes;
        const auto leaf =
            std::ranges::find_if(nodes, [](const auto& node) { return node.parent && node.children == 0; });
        return lab.indexOf(leaf->eid);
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
        RolloutLab lab(meters(40));
        api::RolloutPlan plan;
        plan.add_waves(10);
        plan.add_waves(50);
        plan.set_soak_s(static_cast<std::uint32_t>(soak));
        VERIFY_OK(lab.start(plan, makeImage(3000, "SIM-METER", name.toStdString())));
        QVERIFY(lab.run());
        lab.pass(2h);
        QCOMPARE(lab.running("4.0.0"), 1U);
        QCOMPARE(lab.rollout().state(), R::HALTED);
        VERIFY_CONTAINS(firmware::reasonText(lab.members(firmware::Stage::Failed).at(0)), reason);
    }

    void passesNoSoakBecauseTheServiceRestarted()
    {
        RolloutLab lab(meters(30));
        api::RolloutPlan plan;
        plan.set_soak_s(65 * 60); // Longer than it takes to go Down.
        VERIFY_OK(lab.start(plan, makeImage(3000, "SIM-METER", "hang")));
        QVERIFY(lab.runUntil(R::SOAKING));
        lab.pass(50min);
        lab.crash(5s); // Now every device gets another chance to report.
        QVERIFY(lab.run());
        QCOMPARE(lab.running("4.0.0"), 1U);
        QCOMPARE(lab.rollout().state(), R::HALTED);
    }

    void soaksCanariesForAReportIntervalAndUntilTheyAreHeard()
    {
        RolloutLab lab(meters(5));
        VERIFY_OK(lab.start({}, makeImage(3000)));
        QVERIFY(lab.runUntil([&] { return lab.rollout().wave() == 1; }, 2h));
        const Instant loaded = lab.loads().front();
        QVERIFY(lab.now.wall >= loaded + 15min);
        QVERIFY(lab.device(lab.members().front().eid).lastSeen >= loaded + 15min);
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
        RolloutLab lab(meters(200, static_cast<std::uint64_t>(seed)));
        api::RolloutPlan plan;
        plan.set_canaries(0);
        VERIFY_OK(lab.start(plan, makeImage(1000, "SIM-METER", name.toStdString())));
        QVERIFY(lab.run());
        lab.pass(1h);
        QCOMPARE(lab.rollout().state(), R::HALTED);
        QCOMPARE_LE(static_cast<int>(lab.loads().size() - lab.running("4.0.0")), most);
    }

    void activatesMoreAtOnceOnlyAsOthersSucceed()
    {
        RolloutLab lab(meters(200));
        api::RolloutPlan plan;
        plan.set_canaries(0);
        plan.set_rate(50);
        VERIFY_OK(lab.start(plan, makeImage(1000)));
        std::uint32_t most = 0;
        bool outranSuccesses = false;
        QVERIFY(lab.runUntil(
            [&] {
                const R::Counts& devices = lab.rollout().devices();
                most = std::max(most, devices.activating());
                outranSuccesses |= devices.activating() > devices.succeeded() + 1;
                return api::hasEnded(lab.rollout());
            },
            2h));
        QVERIFY(!outranSuccesses);
        QCOMPARE(most, 21U);
        QCOMPARE(lab.running("4.0.0"), 200U);
    }

    void predictsTheSoaksAndTheRounds()
    {
        for (const bool soaks : {true, false}) {
            Duration predicted{};
            Duration taken{};
            for (std::uint64_t seed = 1; seed <= 4; ++seed) {
                simulation::Options options = meters(100, seed);
                options.registerMin = 16s; // A restart then takes the 20 s that the prediction assumes.
                RolloutLab lab(options);
                api::RolloutPlan plan;
                plan.add_waves(10);
                plan.add_waves(50);
                plan.set_soak_s(soaks ? 600 : 0);
                plan.set_no_soak(!soaks);
                plan.set_expected_loss(0);
                const Instant start = lab.now.wall;
                predicted += fromUnixMillis(lab.preview(plan, makeImage(1000))->forecast().end_ms()) - start;
                VERIFY_OK(lab.start(plan, makeImage(1000)));
                QVERIFY(lab.run());
                taken += lab.now.wall - start;
            }
            QCOMPARE_LE(std::abs(predicted.count() - taken.count()), taken.count() / 5);
        }
    }

    void risksNoMoreCanariesBecauseOneWasAway()
    {
        RolloutLab lab(meters(10), 1min);
        VERIFY_OK(lab.start({}, makeImage(3000, "SIM-METER", "brick")));
        const std::uint32_t canary = lab.indexOf(lab.members().front().eid);
        lab.mesh().setPower(canary, false, lab.now);
        QVERIFY(lab.runUntil([&] { return !lab.loads().empty(); }, 1h));
        lab.mesh().setPower(canary, true, lab.now);
        QVERIFY(lab.run());
        lab.pass(1h);
        QCOMPARE(lab.loads().size(), 1U);
        QCOMPARE(lab.rollout().waves(0).total(), 1U);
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
        RolloutLab lab(meters(12), 1min);
        const std::vector<simulation::Node>& nodes = lab.mesh().world().nodes;
        api::RolloutPlan plan;
        plan.set_soak_s(600);
        plan.set_comeback_s(300);
        plan.set_filter("eid:" + nodes[leafBehindARelay(lab)].eid.toStdString());
        plan.set_take_later(true); // So that there is a soak.
        VERIFY_OK(lab.start(plan, makeImage(3000)));
        QVERIFY(inSoak ? lab.runUntil(R::SOAKING) : lab.runUntil([&] { return !lab.loads().empty(); }, 1h));

        const std::uint32_t relay = nodes[leafBehindARelay(lab)].parent.value();
        lab.mesh().setPower(relay, false, lab.now);
        lab.pass(3h);
        QCOMPARE(lab.rollout().devices().failed(), 0U);
        QCOMPARE(lab.rollout().state(), R::RUNNING);
        QCOMPARE(lab.rollout().wave(), 0U);

        lab.mesh().setPower(relay, true, lab.now);
        QVERIFY(lab.runUntil(R::WATCHING, 1h));
        lab.pass(30min);
        QCOMPARE(lab.rollout().devices().succeeded(), 1U);
        QCOMPARE(lab.rollout().wave(), 1U);
    }
};

MESHDECK_TEST(GatesTest)

} // namespace meshdeck::test

#include "gates_test.moc"
