#include "tests/support/rollout_lab.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class ActivationTest : public QObject {
    Q_OBJECT

    using Action = api::ControlRollout;
    using R = api::Rollout;

    static simulation::Options meters(std::uint32_t devices, double loss = 0.05)
    {
        return {.devices = devices, .model = "SIM-METER", .panSize = devices, .loss = loss};
    }

    static std::uint32_t someLeaf(const RolloutLab& lab)
    {
        return static_cast<std::uint32_t>(lab.mesh().world().nodes.size() - 1);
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
        RolloutLab lab(meters(60));
        VERIFY_OK(lab.start({}, makeImage(3000, "SIM-METER", name.toStdString())));
        QVERIFY(lab.run());
        lab.pass(3h);
        QCOMPARE(lab.rollout().state(), R::HALTED);
        QCOMPARE(lab.loads().size(), 1U);
        const firmware::MemberRecord canary = lab.members(firmware::Stage::Failed).at(0);
        VERIFY_CONTAINS(firmware::reasonText(canary), reason);
        QCOMPARE(lab.mesh().world().nodes[lab.indexOf(canary.eid)].children, 0U);
        QCOMPARE_GE(lab.count(fleet::State::Up), 59U);

        VERIFY_OK(lab.control(Action::RESUME)); // Even then, only one more is risked.
        QVERIFY(lab.run());
        QCOMPARE(lab.loads().size(), 2U);
    }

    void haltsAboveTheThreshold()
    {
        RolloutLab lab(meters(100, 0));
        std::uint32_t loads = 0;
        lab.onRequest = [&](const Datagram& datagram, const coap::Message&, const QList<std::uint32_t>& types) {
            if (types.contains(csmp::tlv::loadRequest.type) && ++loads % 3 == 0)
                lab.mesh().setPower(datagram.peer.address.toV4() - simulatorNetwork, false, lab.now);
        };
        VERIFY_OK(lab.start({}, makeImage(3000)));
        QVERIFY(lab.run());
        lab.pass(2h);
        QCOMPARE(lab.rollout().state(), R::HALTED);
        QCOMPARE(lab.rollout().devices().failed(), 11U);
        QCOMPARE(loads, 33U);
    }

    void soaksAndWaitsForApprovalBetweenWaves()
    {
        RolloutLab lab(meters(20));
        api::RolloutPlan plan;
        plan.add_waves(50);
        plan.set_soak_s(3600);
        plan.set_approval(true);
        VERIFY_OK(lab.start(plan, makeImage(3000)));
        for (const std::size_t done : {1U, 10U}) {
            QVERIFY(lab.runUntil(R::SOAKING));
            VERIFY_CONTAINS(errorOf(lab.control(Action::APPROVE)), "not waiting for approval");
            QVERIFY(lab.runUntil(R::AWAITING_APPROVAL));
            QVERIFY(lab.now.wall - lab.loads().back() >= 1h);
            lab.pass(1h);
            QCOMPARE(lab.running("4.0.0"), done);
            VERIFY_OK(lab.control(Action::APPROVE));
        }
        QVERIFY(lab.run());
        QCOMPARE(lab.running("4.0.0"), 20U);
    }

    void haltsWhenTheCanaryGoesDownInTheSoak()
    {
        RolloutLab lab(meters(10, 0), 1min);
        api::RolloutPlan plan;
        plan.set_soak_s(600);
        VERIFY_OK(lab.start(plan, makeImage(3000)));
        QVERIFY(lab.runUntil(R::SOAKING));
        lab.mesh().setPower(lab.indexOf(lab.members().front().eid), false, lab.now);
        QVERIFY(lab.run());
        QCOMPARE(lab.rollout().state(), R::HALTED);
        QCOMPARE(lab.members().front().reason, firmware::Reason::WentDown);
    }

    void waitsForADownDeviceThenSkipsItAndRetries()
    {
        RolloutLab lab(meters(10), 1min);
        lab.mesh().setPower(someLeaf(lab), false, lab.now);
        lab.pass(10min);
        api::RolloutPlan plan;
        plan.set_wait_s(7200);
        QCOMPARE(lab.preview(plan, makeImage(3000))->targets().down(), 1U);
        const Instant start = lab.now.wall;
        VERIFY_OK(lab.start(plan, makeImage(3000)));
        QVERIFY(lab.runUntil(R::AWAITING_DEVICES, 1h));
        QCOMPARE(lab.running("4.0.0"), 9U);
        QVERIFY(lab.run());
        QVERIFY(lab.now.wall - start >= 2h);
        QCOMPARE(lab.members(firmware::Stage::Skipped).at(0).reason, firmware::Reason::Down);

        VERIFY_OK(lab.control(Action::RETRY));
        lab.pass(30min);
        lab.mesh().setPower(someLeaf(lab), true, lab.now);
        QVERIFY(lab.run(30min));
        QCOMPARE(lab.rollout().devices().succeeded(), 10U);
        VERIFY_CONTAINS(errorOf(lab.control(Action::RETRY)), "no failed or skipped device");
    }

    void findsAnotherCanaryWhenTheFirstIsOutOfReach()
    {
        RolloutLab lab(meters(10, 0));
        VERIFY_OK(lab.start({}, makeImage(3000)));
        lab.mesh().setPower(lab.indexOf(lab.members().front().eid), false, lab.now);
        QVERIFY(lab.runUntil([&] { return lab.running("4.0.0") == 9; }, 1h));
        QCOMPARE(lab.rollout().waves(0).succeeded(), 1U);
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
        RolloutLab lab(meters(30, 0.15));
        const Instant time = lab.now.wall + 3h;
        api::RolloutPlan plan;
        plan.set_canaries(0);
        plan.set_failure_percent(100);
        plan.set_delivery(api::RolloutPlan::MULTICAST);
        plan.set_activate_ms(unixMillis(time));
        VERIFY_OK(lab.start(plan, makeImage(3000)));
        lab.pass(170min);
        QCOMPARE(lab.rollout().phase(), R::SCHEDULED);
        QCOMPARE(lab.rollout().devices().activating(), 30U);
        VERIFY_OK(lab.control(static_cast<Action::Action>(action), time + 5h));
        QCOMPARE(lab.rollout().armed(), 30U);
        lab.pass(5min);
        QCOMPARE(lab.rollout().armed(), 0U);
        lab.pass(4h);
        QCOMPARE(lab.loads().size(), 0U);
        QCOMPARE(lab.traffic.multicastTlvs[csmp::tlv::cancelLoadRequest.type], 1U);
        if (action == Action::ABORT) {
            QCOMPARE(lab.rollout().state(), R::ABORTED);
            QCOMPARE(lab.rollout().devices().skipped(), 30U);
            return;
        }
        VERIFY_OK(lab.control(Action::RESUME));
        QVERIFY(lab.run());
        QCOMPARE(lab.running("4.0.0"), 30U);
        QVERIFY(lab.loads().front() >= (action == Action::PAUSE ? time : time + 5h));
    }

    void allowsForAWrongDeviceClock()
    {
        for (const Seconds ahead : {-20min, 20min}) {
            simulation::Options options = meters(12);
            options.clockAhead = ahead;
            RolloutLab lab(options);
            const Instant time = lab.now.wall + 2h;
            api::RolloutPlan plan;
            plan.set_canaries(0);
            plan.set_failure_percent(100);
            plan.set_activate_ms(unixMillis(time));
            VERIFY_OK(lab.start(plan, makeImage(3000)));
            QVERIFY(lab.run());
            QCOMPARE(lab.loads().size(), 12U);
            for (const Instant byItsClock : lab.loads())
                QVERIFY(std::chrono::abs(byItsClock - ahead - time) <= 2s);
        }
    }

    void activatesByHand()
    {
        RolloutLab lab(meters(5));
        api::RolloutPlan plan;
        plan.set_manual(true);
        plan.set_no_soak(true);
        VERIFY_OK(lab.start(plan, makeImage(3000)));
        lab.pass(5h);
        QCOMPARE(lab.rollout().phase(), R::AWAITING_ACTIVATION);
        QCOMPARE(lab.loads().size(), 0U);
        VERIFY_OK(lab.control(Action::ACTIVATE));
        QVERIFY(lab.run(10min));
        QCOMPARE(lab.running("4.0.0"), 5U);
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
        RolloutLab lab({.devices = 24,
                        .seed = static_cast<std::uint64_t>(seed),
                        .model = model.constData(),
                        .panSize = 24,
                        .loss = 0.1});
        lab.allowSmallBlocks();
        api::RolloutPlan plan;
        plan.set_block_size(32);
        plan.add_waves(30);
        plan.set_soak_s(120);
        plan.set_approval(true);
        plan.set_zone("UTC");
        plan.set_window("11:00-11:03; 12:00-12:03; 13:00-13:03; 14:00-18:00");
        VERIFY_OK(lab.start(plan, makeImage(3200, model.toStdString())));

        simulation::Dice dice(static_cast<std::uint64_t>(seed));
        std::set<int> phases;
        std::set<std::uint32_t> requests;
        bool isDue = false;
        lab.onRequest = [&](const Datagram&, const coap::Message&, const QList<std::uint32_t>& types) {
            for (const std::uint32_t type : types)
                isDue |= requests.insert(type).second || dice.chance(type == csmp::tlv::loadRequest.type ? 0.2 : 0.002);
        };
        while (!api::hasEnded(lab.rollout())) {
            QVERIFY(lab.runUntil(
                [&] {
                    return phases.insert(lab.rollout().phase()).second || isDue ||
                           lab.rollout().phase() == R::AWAITING_APPROVAL;
                },
                30h));
            lab.crash(dice.chance(0.7) ? 1s : 90s);
            isDue = false;
            if (lab.rollout().phase() == R::AWAITING_APPROVAL)
                VERIFY_OK(lab.control(Action::APPROVE));
        }
        for (const firmware::MemberRecord& member : lab.members())
            QCOMPARE(firmware::reasonText(member), QString());
        QCOMPARE(lab.rollout().devices().succeeded(), 24U);
        QCOMPARE(lab.running("4.0.0"), 24U);
        QCOMPARE(lab.mostLoadsOfOneDevice(), 1U);
        for (const int phase : {R::TRANSFERRING, R::SCHEDULED, R::ACTIVATING, R::SOAKING, R::AWAITING_APPROVAL})
            QVERIFY(phases.contains(phase));
        // Nothing began again.
        QCOMPARE_LE(lab.traffic.blocks - lab.traffic.multicastBlocks, model == "OPENCSMP" ? 24U * 118 : 100U);
        QCOMPARE_LE(lab.traffic.multicastBlocks, 300U);
        const WeeklyWindow window = WeeklyWindow::parse(toText(plan.window()), QTimeZone::utc()).value();
        for (const Instant load : lab.loads())
            QVERIFY(window.spanFrom(load).start <= load);
    }

    void rollsBackFromTheLibraryOrFromWhatDevicesHold()
    {
        RolloutLab lab(meters(12));
        const std::size_t common = lab.running("3.2.14");
        VERIFY_OK(lab.start({}, makeImage(3000)));
        QVERIFY(lab.run());
        const std::uint64_t blocks = lab.traffic.blocks;
        VERIFY_OK(lab.rollBack());
        QVERIFY(lab.runUntil([&] { return lab.running("4.0.0") == 0; }, 1h));
        QCOMPARE(lab.running("3.2.14"), common);
        QCOMPARE(lab.traffic.blocks, blocks);

        RolloutLab cisco({.devices = 2, .model = "OPENCSMP"});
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
        RolloutLab lab(meters(6), 1min);
        const auto label = [&](std::uint32_t device) {
            return lab.nms().fleet().list({{{lab.mesh().world().nodes[device].eid, {}, {"new"}}}});
        };
        VERIFY_OK(label(0));
        api::RolloutPlan plan;
        plan.set_filter("label:new");
        plan.set_take_later(true);
        VERIFY_OK(lab.start(plan, makeImage(3000)));
        QVERIFY(lab.runUntil(R::WATCHING));
        VERIFY_OK(label(3));
        lab.pass(1h);
        QCOMPARE(lab.running("4.0.0"), 2U);
        VERIFY_OK(lab.control(Action::CLOSE));
        QCOMPARE(lab.rollout().state(), R::FINISHED);
    }

    void saysWhyThereIsNothingToDo()
    {
        RolloutLab lab({.devices = 11});
        VERIFY_CONTAINS(errorOf(lab.start({}, makeImage(3000, "TOASTER"))),
                        "11 devices with other hardware than TOASTER");
        VERIFY_OK(lab.start({}, makeImage(3000)));
        VERIFY_CONTAINS(errorOf(lab.start({}, makeImage(4000))), "6 devices in another rollout");
        QVERIFY(lab.run());
        VERIFY_CONTAINS(errorOf(lab.start({}, makeImage(3000))), "6 devices already on 4.0.0");
        api::RolloutPlan plan;
        plan.set_filter("name:nobody");
        VERIFY_CONTAINS(errorOf(lab.start(plan, makeImage(3000))), "no device matches");
    }
};

MESHDECK_TEST(ActivationTest)

} // namespace meshdeck::test

#include "activation_test.moc"
