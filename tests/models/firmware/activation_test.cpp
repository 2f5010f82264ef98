#include "tests/support/rollout_fixture.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class ActivationTest : public QObject {
    Q_OBJECT

    using Action = api::ControlRollout;
    using R = api::Rollout;

    static simulation::SimulationOptions meters(std::uint32_t devices, double loss = 0.05)
    {
        return {.devices = devices, .model = "SIM-METER", .panSize = devices, .loss = loss};
    }

    static std::uint32_t someLeaf(const RolloutFixture& fixture)
    {
        return static_cast<std::uint32_t>(fixture.mesh().world().nodes.size() - 1);
    }

private Q_SLOTS:
    void stopsABadImageAtTheCanary_data()
    {
        QTest::addColumn<QByteArray>("name");
        QTest::addColumn<QString>("reason");
        QTest::newRow("it bricks") << QByteArray("brick") << "did not come back";
        QTest::newRow("it falls back") << QByteArray("bounce") << "runs another image";
    }

    void stopsABadImageAtTheCanary()
    {
        QFETCH(QByteArray, name);
        QFETCH(QString, reason);
        RolloutFixture fixture(meters(60));
        VERIFY_OK(fixture.start({}, makeImage(3000, "SIM-METER", name.toStdString())));
        QVERIFY(fixture.run());
        fixture.pass(3h);
        QCOMPARE(fixture.rollout().state(), R::HALTED);
        QCOMPARE(fixture.loads().size(), 1U);
        const firmware::MemberRecord canary = fixture.members(firmware::Stage::Failed).at(0);
        VERIFY_CONTAINS(firmware::reasonText(canary), reason);
        QCOMPARE(fixture.mesh().world().nodes[fixture.indexOf(canary.eid)].children, 0U);
        QCOMPARE_GE(fixture.count(fleet::State::Up), 59U);

        VERIFY_OK(fixture.control(Action::RESUME)); // Even then, only one more is risked.
        QVERIFY(fixture.run());
        QCOMPARE(fixture.loads().size(), 2U);
    }

    void haltsAboveTheThreshold()
    {
        RolloutFixture fixture(meters(100, 0));
        std::uint32_t loads = 0;
        fixture.onRequest = [&](const Datagram& datagram, const coap::Message&, const QList<std::uint32_t>& types) {
            if (types.contains(csmp::tlv::loadRequest.type) && ++loads % 3 == 0)
                fixture.mesh().setPower(datagram.peer.address.toV4() - simulatorNetwork, false, fixture.now);
        };
        VERIFY_OK(fixture.start({}, makeImage(3000)));
        QVERIFY(fixture.run());
        fixture.pass(2h);
        QCOMPARE(fixture.rollout().state(), R::HALTED);
        QCOMPARE(fixture.rollout().devices().failed(), 11U);
        QCOMPARE(loads, 33U);
    }

    void soaksAndWaitsForApprovalBetweenWaves()
    {
        RolloutFixture fixture(meters(20));
        api::RolloutPlan plan;
        plan.add_waves(50);
        plan.set_soak_s(3600);
        plan.set_approval(true);
        VERIFY_OK(fixture.start(plan, makeImage(3000)));
        for (const std::size_t done : {1U, 10U}) {
            QVERIFY(fixture.runUntil(R::SOAKING));
            VERIFY_CONTAINS(errorOf(fixture.control(Action::APPROVE)), "not waiting for approval");
            QVERIFY(fixture.runUntil(R::AWAITING_APPROVAL));
            QVERIFY(fixture.now.wall - fixture.loads().back() >= 1h);
            fixture.pass(1h);
            QCOMPARE(fixture.running("4.0.0"), done);
            VERIFY_OK(fixture.control(Action::APPROVE));
        }
        QVERIFY(fixture.run());
        QCOMPARE(fixture.running("4.0.0"), 20U);
    }

    void haltsWhenTheCanaryGoesDownInTheSoak()
    {
        RolloutFixture fixture(meters(10, 0), 1min);
        api::RolloutPlan plan;
        plan.set_soak_s(600);
        VERIFY_OK(fixture.start(plan, makeImage(3000)));
        QVERIFY(fixture.runUntil(R::SOAKING));
        fixture.mesh().setPower(fixture.indexOf(fixture.members().front().eid), false, fixture.now);
        QVERIFY(fixture.run());
        QCOMPARE(fixture.rollout().state(), R::HALTED);
        QCOMPARE(fixture.members().front().reason, firmware::Reason::WentDown);
    }

    void waitsForADownDeviceThenSkipsItAndRetries()
    {
        RolloutFixture fixture(meters(10), 1min);
        fixture.mesh().setPower(someLeaf(fixture), false, fixture.now);
        fixture.pass(10min);
        api::RolloutPlan plan;
        plan.set_wait_s(7200);
        QCOMPARE(fixture.preview(plan, makeImage(3000))->targets().down(), 1U);
        const Instant start = fixture.now.wall;
        VERIFY_OK(fixture.start(plan, makeImage(3000)));
        QVERIFY(fixture.runUntil(R::AWAITING_DEVICES, 1h));
        QCOMPARE(fixture.running("4.0.0"), 9U);
        QVERIFY(fixture.run());
        QVERIFY(fixture.now.wall - start >= 2h);
        QCOMPARE(fixture.members(firmware::Stage::Skipped).at(0).reason, firmware::Reason::Down);

        VERIFY_OK(fixture.control(Action::RETRY));
        fixture.pass(30min);
        fixture.mesh().setPower(someLeaf(fixture), true, fixture.now);
        QVERIFY(fixture.run(30min));
        QCOMPARE(fixture.rollout().devices().succeeded(), 10U);
        VERIFY_CONTAINS(errorOf(fixture.control(Action::RETRY)), "no failed or skipped device");
    }

    void findsAnotherCanaryWhenTheFirstIsOutOfReach()
    {
        RolloutFixture fixture(meters(10, 0));
        VERIFY_OK(fixture.start({}, makeImage(3000)));
        fixture.mesh().setPower(fixture.indexOf(fixture.members().front().eid), false, fixture.now);
        QVERIFY(fixture.runUntil([&] { return fixture.running("4.0.0") == 9; }, 1h));
        QCOMPARE(fixture.rollout().waves(0).succeeded(), 1U);
    }

    void cancelsScheduledLoads_data()
    {
        QTest::addColumn<int>("action");
        QTest::newRow("abort") << int{Action::ABORT};
        QTest::newRow("pause") << int{Action::PAUSE};
        QTest::newRow("reschedule") << int{Action::ACTIVATE};
    }

    void cancelsScheduledLoads()
    {
        QFETCH(int, action);
        RolloutFixture fixture(meters(30, 0.15));
        const Instant time = fixture.now.wall + 3h;
        api::RolloutPlan plan;
        plan.set_canaries(0);
        plan.set_failure_percent(100);
        plan.set_delivery(api::RolloutPlan::MULTICAST);
        plan.set_activate_ms(unixMillis(time));
        VERIFY_OK(fixture.start(plan, makeImage(3000)));
        fixture.pass(170min);
        QCOMPARE(fixture.rollout().phase(), R::SCHEDULED);
        QCOMPARE(fixture.rollout().devices().activating(), 30U);
        VERIFY_OK(fixture.control(static_cast<Action::Action>(action), time + 5h));
        QCOMPARE(fixture.rollout().armed(), 30U);
        fixture.pass(5min);
        QCOMPARE(fixture.rollout().armed(), 0U);
        fixture.pass(4h);
        QCOMPARE(fixture.loads().size(), 0U);
        QCOMPARE(fixture.traffic.multicastTlvs[csmp::tlv::cancelLoadRequest.type], 1U);
        if (action == Action::ABORT) {
            QCOMPARE(fixture.rollout().state(), R::ABORTED);
            QCOMPARE(fixture.rollout().devices().skipped(), 30U);
            return;
        }
        VERIFY_OK(fixture.control(Action::RESUME));
        QVERIFY(fixture.run());
        QCOMPARE(fixture.running("4.0.0"), 30U);
        QVERIFY(fixture.loads().front() >= (action == Action::PAUSE ? time : time + 5h));
    }

    void allowsForAWrongDeviceClock()
    {
        for (const Seconds ahead : {-20min, 20min}) {
            simulation::SimulationOptions options = meters(12);
            options.clockAhead = ahead;
            RolloutFixture fixture(options);
            const Instant time = fixture.now.wall + 2h;
            api::RolloutPlan plan;
            plan.set_canaries(0);
            plan.set_failure_percent(100);
            plan.set_activate_ms(unixMillis(time));
            VERIFY_OK(fixture.start(plan, makeImage(3000)));
            QVERIFY(fixture.run());
            QCOMPARE(fixture.loads().size(), 12U);
            for (const Instant byItsClock : fixture.loads())
                QVERIFY(std::chrono::abs(byItsClock - ahead - time) <= 2s);
        }
    }

    void activatesByHand()
    {
        RolloutFixture fixture(meters(5));
        api::RolloutPlan plan;
        plan.set_manual(true);
        plan.set_no_soak(true);
        VERIFY_OK(fixture.start(plan, makeImage(3000)));
        fixture.pass(5h);
        QCOMPARE(fixture.rollout().phase(), R::AWAITING_ACTIVATION);
        QCOMPARE(fixture.loads().size(), 0U);
        VERIFY_OK(fixture.control(Action::ACTIVATE));
        QVERIFY(fixture.run(10min));
        QCOMPARE(fixture.running("4.0.0"), 5U);
    }

    void losesNothingInARestart_data()
    {
        QTest::addColumn<QByteArray>("model");
        QTest::addColumn<int>("seed");
        for (const char* model : {"SIM-METER", "OPENCSMP"}) {
            for (int seed = 1; seed <= 4; ++seed)
                QTest::addRow("%s, seed %d", model, seed) << QByteArray(model) << seed;
        }
    }

    /// It is killed on entering each phase, right after each kind of request, and at random.
    void losesNothingInARestart()
    {
        QFETCH(QByteArray, model);
        QFETCH(int, seed);
        RolloutFixture fixture({.devices = 24,
                                .seed = static_cast<std::uint64_t>(seed),
                                .model = model.constData(),
                                .panSize = 24,
                                .loss = 0.1});
        fixture.allowSmallBlocks();
        api::RolloutPlan plan;
        plan.set_block_size(32);
        plan.add_waves(30);
        plan.set_soak_s(120);
        plan.set_approval(true);
        plan.set_zone("UTC");
        plan.set_window("11:00-11:03; 12:00-12:03; 13:00-13:03; 14:00-18:00");
        VERIFY_OK(fixture.start(plan, makeImage(3200, model.toStdString())));

        simulation::Rng rng(static_cast<std::uint64_t>(seed));
        std::set<int> phases;
        std::set<std::uint32_t> requests;
        bool isDue = false;
        fixture.onRequest = [&](const Datagram&, const coap::Message&, const QList<std::uint32_t>& types) {
            for (const std::uint32_t type : types)
                isDue |= requests.insert(type).second || rng.chance(type == csmp::tlv::loadRequest.type ? 0.2 : 0.002);
        };
        while (!api::hasEnded(fixture.rollout())) {
            QVERIFY(fixture.runUntil(
                [&] {
                    return phases.insert(fixture.rollout().phase()).second || isDue ||
                           fixture.rollout().phase() == R::AWAITING_APPROVAL;
                },
                30h));
            fixture.crash(rng.chance(0.7) ? 1s : 90s);
            isDue = false;
            if (fixture.rollout().phase() == R::AWAITING_APPROVAL)
                VERIFY_OK(fixture.control(Action::APPROVE));
        }
        for (const firmware::MemberRecord& member : fixture.members())
            QCOMPARE(firmware::reasonText(member), QString());
        QCOMPARE(fixture.rollout().devices().succeeded(), 24U);
        QCOMPARE(fixture.running("4.0.0"), 24U);
        QCOMPARE(fixture.mostLoadsOfOneDevice(), 1U);
        for (const int phase : {R::TRANSFERRING, R::SCHEDULED, R::ACTIVATING, R::SOAKING, R::AWAITING_APPROVAL})
            QVERIFY(phases.contains(phase));
        // Nothing began again.
        QCOMPARE_LE(fixture.traffic.blocks - fixture.traffic.multicastBlocks, model == "OPENCSMP" ? 24U * 118 : 100U);
        QCOMPARE_LE(fixture.traffic.multicastBlocks, 300U);
        const WeeklyWindow window = WeeklyWindow::parse(toText(plan.window()), QTimeZone::utc()).value();
        for (const Instant load : fixture.loads())
            QVERIFY(window.spanFrom(load).start <= load);
    }

    void rollsBackFromTheLibraryOrFromWhatDevicesHold()
    {
        RolloutFixture fixture(meters(12));
        const std::size_t common = fixture.running("3.2.14");
        VERIFY_OK(fixture.start({}, makeImage(3000)));
        QVERIFY(fixture.run());
        const std::uint64_t blocks = fixture.traffic.blocks;
        VERIFY_OK(fixture.rollBack());
        QVERIFY(fixture.runUntil([&] { return fixture.running("4.0.0") == 0; }, 1h));
        QCOMPARE(fixture.running("3.2.14"), common);
        QCOMPARE(fixture.traffic.blocks, blocks);

        RolloutFixture cisco({.devices = 2, .model = "OPENCSMP"});
        VERIFY_OK(cisco.start({}, makeImage(3000, "OPENCSMP")));
        QVERIFY(cisco.run());
        VERIFY_OK(cisco.rollBack()); // It keeps no old image.
        QVERIFY(cisco.run());
        QCOMPARE(cisco.members().front().reason, firmware::Reason::ImageAbsent);
        VERIFY_OK(cisco.control(Action::ABORT));
        VERIFY_OK(cisco.start({}, makeImage(3000, "OPENCSMP", "app", "5.0.0")));
        QVERIFY(cisco.run());
        VERIFY_OK(cisco.rollBack());
        QVERIFY(cisco.run());
        QCOMPARE(cisco.running("4.0.0"), 2U);
    }

    void takesInDevicesThatMatchLater()
    {
        RolloutFixture fixture(meters(6), 1min);
        const auto label = [&](std::uint32_t device) {
            return fixture.nms().fleet().list({{{fixture.mesh().world().nodes[device].eid, {}, {"new"}}}});
        };
        VERIFY_OK(label(0));
        api::RolloutPlan plan;
        plan.set_filter("label:new");
        plan.set_take_later(true);
        VERIFY_OK(fixture.start(plan, makeImage(3000)));
        QVERIFY(fixture.runUntil(R::WATCHING));
        VERIFY_OK(label(3));
        fixture.pass(1h);
        QCOMPARE(fixture.running("4.0.0"), 2U);
        VERIFY_OK(fixture.control(Action::CLOSE));
        QCOMPARE(fixture.rollout().state(), R::FINISHED);
    }

    void saysWhyThereIsNothingToDo()
    {
        RolloutFixture fixture({.devices = 11});
        VERIFY_CONTAINS(errorOf(fixture.start({}, makeImage(3000, "TOASTER"))),
                        "11 devices with other hardware than TOASTER");
        VERIFY_OK(fixture.start({}, makeImage(3000)));
        VERIFY_CONTAINS(errorOf(fixture.start({}, makeImage(4000))), "6 devices in another rollout");
        QVERIFY(fixture.run());
        VERIFY_CONTAINS(errorOf(fixture.start({}, makeImage(3000))), "6 devices already on 4.0.0");
        api::RolloutPlan plan;
        plan.set_filter("name:nobody");
        VERIFY_CONTAINS(errorOf(fixture.start(plan, makeImage(3000))), "no device matches");
    }
};

MESHDECK_TEST(ActivationTest)

} // namespace meshdeck::test

#include "activation_test.moc"
