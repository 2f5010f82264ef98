#include "models/firmware/image.h"
#include "models/protocol/csmp/tlvs.pb.h"
#include "tests/support/rollout_fixture.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

/// Rollouts to simulated devices that depart from the draft as Cisco's agent and its ports do.
class RealDevicesTest : public QObject {
    Q_OBJECT

    using Action = api::ControlRollout;
    using Plan = api::RolloutPlan;
    using Profile = simulation::Profile;

    /// Agents on one link, on which each hears all multicast.
    static simulation::SimulationOptions agents(std::uint32_t devices, Profile profile = Profile::Cisco,
                                                double loss = 0)
    {
        return {
            .devices = devices, .profile = profile, .panSize = devices, .loss = loss, .allNodesHearMulticast = true};
    }

    static Bytes imageFor(const RolloutFixture& fixture, std::size_t size)
    {
        return makeImage(size, std::string(fixture.mesh().world().nodes.front().model->name));
    }

    /// All at once, for the devices from `first` up to `end`.
    static Plan planFor(const RolloutFixture& fixture, std::uint32_t first, std::uint32_t end)
    {
        Plan plan;
        plan.set_canaries(0);
        plan.set_failure_percent(100);
        for (std::uint32_t device = first; device < end; ++device)
            plan.add_eids(fixture.mesh().world().nodes[device].eid.value);
        return plan;
    }

private Q_SLOTS:
    void restartsNoDeviceOfARolloutThatWasNotActivated()
    {
        RolloutFixture fixture(agents(24));
        const Bytes image = imageFor(fixture, 5000);
        for (const std::uint32_t first : {0U, 12U}) {
            Plan plan = planFor(fixture, first, first + 12);
            plan.set_delivery(Plan::MULTICAST);
            plan.set_manual(true);
            VERIFY_OK(fixture.start(plan, image));
            QVERIFY(fixture.runUntil(api::Rollout::AWAITING_ACTIVATION));
        }
        VERIFY_OK(fixture.control(Action::ACTIVATE));
        QVERIFY(fixture.run());
        fixture.pass(3h);
        QCOMPARE(fixture.running("4.0.0"), 12U);
        QCOMPARE(fixture.traffic.multicastTlvs[csmp::tlv::loadRequest.type], 0U);
    }

    void loadsByUnicastWhereAnAgentThatIsNoTargetWouldHearIt()
    {
        RolloutFixture fixture({.devices = 33, .panSize = 33});
        Plan plan;
        plan.set_canaries(0);
        plan.set_failure_percent(100);
        plan.set_manual(true);
        VERIFY_OK(fixture.start(plan, makeImage(3000)));
        QVERIFY(fixture.runUntil(api::Rollout::AWAITING_ACTIVATION));
        VERIFY_OK(fixture.control(Action::ACTIVATE));
        QVERIFY(fixture.run());
        QCOMPARE(fixture.running("4.0.0"), 18U);
        QCOMPARE(fixture.traffic.multicastTlvs[csmp::tlv::loadRequest.type], 0U);
    }

    void restartsOnlyInsideTheWindowAndFailsNoHealthyDevice_data()
    {
        QTest::addColumn<int>("profile");
        QTest::newRow("Cisco") << static_cast<int>(Profile::Cisco);
        QTest::newRow("Silicon Labs") << static_cast<int>(Profile::SiliconLabs);
        QTest::newRow("Renesas") << static_cast<int>(Profile::Renesas);
    }

    void restartsOnlyInsideTheWindowAndFailsNoHealthyDevice()
    {
        const QFETCH(int, profile);
        RolloutFixture fixture(agents(60, static_cast<Profile>(profile), 0.05));
        Plan plan = planFor(fixture, 0, 60);
        plan.set_rate(0.5); // So that one window is not enough.
        plan.set_zone("UTC");
        plan.set_window("12:00-12:01; 13:00-13:01; 14:00-14:01; 15:00-15:10");
        plan.set_comeback_s(120);
        VERIFY_OK(fixture.start(plan, imageFor(fixture, 3000)));
        std::uint32_t mostFailed = 0;
        QVERIFY(fixture.runUntil(
            [&] {
                mostFailed = std::max(mostFailed, fixture.rollout().devices().failed());
                return api::hasEnded(fixture.rollout());
            },
            24h));
        fixture.pass(2h);
        const WeeklyWindow window = WeeklyWindow::parse(toText(plan.window()), QTimeZone::utc()).value();
        QCOMPARE(
            std::ranges::count_if(fixture.loads(), [&](Instant load) { return window.spanFrom(load).start > load; }),
            0);
        QCOMPARE(mostFailed, 0U);
        QCOMPARE(fixture.running("4.0.0"), 60U);
        QCOMPARE(fixture.mostLoadsOfOneDevice(), 1U);
    }

    void restartsNoDeviceBeforeTheTimeOfActivation()
    {
        RolloutFixture fixture(agents(20));
        const Instant time = fixture.now.wall + 2h;
        Plan plan = planFor(fixture, 0, 20);
        plan.set_activate_ms(unixMillis(time));
        VERIFY_OK(fixture.start(plan, imageFor(fixture, 3000)));
        QVERIFY(fixture.run());
        QCOMPARE(fixture.loads().size(), 20U);
        QVERIFY(fixture.loads().front() >= time);
        QVERIFY(fixture.loads().back() <= time + 30s);
    }

    void cancelsAShortLoadAlsoWhileNothingCanBeStored()
    {
        RolloutFixture fixture(agents(6));
        Plan plan = planFor(fixture, 0, 6);
        plan.set_rate(50);
        plan.set_manual(true);
        VERIFY_OK(fixture.start(plan, imageFor(fixture, 3000)));
        QVERIFY(fixture.runUntil(api::Rollout::AWAITING_ACTIVATION));
        VERIFY_OK(fixture.control(Action::ACTIVATE));
        fixture.pass(1s);
        fixture.sending = firmware::RolloutEngine::Sending::OnlyCancels;
        VERIFY_OK(fixture.control(Action::ABORT));
        QCOMPARE(fixture.rollout().armed(), 6U);
        fixture.pass(5min);
        QCOMPARE(fixture.rollout().armed(), 0U);
        QCOMPARE(fixture.loads().size(), 0U);
        fixture.sending = firmware::RolloutEngine::Sending::Everything;
        QVERIFY(fixture.run(5min));
        QCOMPARE(fixture.rollout().devices().skipped(), 6U);
    }

    void takesBackALoadThatWasSentFarAheadUnderAWrongProfile()
    {
        RolloutFixture fixture(agents(10));
        fleet::ProfileTable& profiles = fixture.nms().fleet().profiles();
        VERIFY_OK(profiles.put({.name = "wrong", .model = "OPENCSMP", .keepsLoadTime = true}));
        const Instant time = fixture.now.wall + 50min;
        Plan plan = planFor(fixture, 0, 10);
        plan.set_activate_ms(unixMillis(time));
        VERIFY_OK(fixture.start(plan, imageFor(fixture, 3000)));
        fixture.pass(10min);
        QCOMPARE(fixture.rollout().armed(), 10U);
        VERIFY_OK(profiles.remove("wrong"));
        QVERIFY(fixture.run());
        QCOMPARE(fixture.loads().size(), 10U);
        QVERIFY(fixture.loads().front() >= time && fixture.loads().back() <= time + 30s);
    }

    void takesBackALoadWhenTheDevicesClockHasMovedSinceTheTransfer()
    {
        RolloutFixture fixture(agents(4));
        Plan plan = planFor(fixture, 0, 4);
        plan.set_manual(true);
        VERIFY_OK(fixture.start(plan, imageFor(fixture, 3000)));
        QVERIFY(fixture.runUntil(api::Rollout::AWAITING_ACTIVATION));
        fixture.mesh().setClocks(-10min);
        VERIFY_OK(fixture.control(Action::ACTIVATE));
        QVERIFY(fixture.run(2min));
        QCOMPARE(fixture.running("4.0.0"), 4U);
    }

    void leavesOutDevicesWhoseSlotsAreTooSmall()
    {
        RolloutFixture fixture(agents(2, Profile::SiliconLabs));
        VERIFY_CONTAINS(errorOf(fixture.start({}, imageFor(fixture, 513 << 10))), "2 devices with slots too small");
    }

    void leavesNoHolesAndCrashesNoDevice_data()
    {
        QTest::addColumn<int>("profile");
        QTest::addColumn<int>("size");
        QTest::addColumn<int>("blockSize");
        QTest::addColumn<bool>("multicast");
        for (const bool multicast : {false, true}) {
            const char* how = multicast ? "multicast" : "unicast";
            QTest::addRow("Renesas, %s", how) << static_cast<int>(Profile::Renesas) << 20'000 << 0 << multicast;
            QTest::addRow("Renesas, a multiple of 512, %s", how)
                << static_cast<int>(Profile::Renesas) << 40 * 512 << 0 << multicast;
            QTest::addRow("Silicon Labs, small blocks, %s", how)
                << static_cast<int>(Profile::SiliconLabs) << 9000 << 128 << multicast;
        }
    }

    void leavesNoHolesAndCrashesNoDevice()
    {
        const QFETCH(int, profile);
        const QFETCH(int, size);
        const QFETCH(int, blockSize);
        const QFETCH(bool, multicast);
        RolloutFixture fixture(agents(10, static_cast<Profile>(profile), 0.1));
        Plan plan = planFor(fixture, 0, 10);
        plan.set_delivery(multicast ? Plan::MULTICAST : Plan::UNICAST);
        if (blockSize > 0)
            plan.set_block_size(static_cast<std::uint32_t>(blockSize));
        VERIFY_OK(fixture.start(plan, imageFor(fixture, static_cast<std::size_t>(size))));
        QVERIFY(fixture.run());
        QCOMPARE(fixture.mesh().world().crashes, 0U);
        QCOMPARE(fixture.running("4.0.0"), 10U);
        QCOMPARE(fixture.traffic.multicastBlocks > 0, multicast);
    }

    void multicastsNoBlockThatAnotherTransferWouldTakeForItsOwn()
    {
        RolloutFixture fixture(agents(8));
        const Bytes image = imageFor(fixture, 20'000);
        for (const std::uint32_t first : {0U, 4U}) {
            Plan plan = planFor(fixture, first, first + 4);
            plan.set_delivery(Plan::MULTICAST);
            plan.set_block_size(first == 0 ? 600 : 300);
            VERIFY_OK(fixture.start(plan, image));
            fixture.pass(10s);
        }
        fixture.pass(2h);
        QCOMPARE(fixture.running("4.0.0"), 8U);
    }

    void choosesTheCheaperDeliveryCountingAnswers_data()
    {
        QTest::addColumn<int>("targets");
        QTest::addColumn<int>("listeners");
        QTest::newRow("3 among 8") << 3 << 8;
        QTest::newRow("30 among 30") << 30 << 30;
    }

    void choosesTheCheaperDeliveryCountingAnswers()
    {
        const QFETCH(int, targets);
        const QFETCH(int, listeners);
        std::map<Plan::Delivery, std::uint64_t> datagrams;
        for (const Plan::Delivery delivery : {Plan::AUTOMATIC, Plan::MULTICAST, Plan::UNICAST}) {
            RolloutFixture fixture(agents(static_cast<std::uint32_t>(listeners)), 8h);
            Plan plan = planFor(fixture, 0, static_cast<std::uint32_t>(targets));
            plan.set_delivery(delivery);
            plan.set_expected_loss(0);
            const api::Forecast forecast = fixture.preview(plan, imageFor(fixture, 25'000))->forecast();
            const std::uint64_t before = fixture.received;
            VERIFY_OK(fixture.start(plan, imageFor(fixture, 25'000)));
            QVERIFY(fixture.run());
            datagrams[delivery] = fixture.traffic.requests + fixture.received - before;
            const auto answers = static_cast<double>(fixture.received - before);
            QCOMPARE_LE(std::abs(static_cast<double>(forecast.answers()) - answers), answers / 5);
        }
        QCOMPARE(datagrams[Plan::AUTOMATIC], std::min(datagrams[Plan::MULTICAST], datagrams[Plan::UNICAST]));
    }

    void waitsTwiceAsLongForTheStatusOfAgents()
    {
        RolloutFixture fixture(agents(20));
        Plan plan = planFor(fixture, 0, 20);
        plan.set_delivery(Plan::MULTICAST);
        std::optional<Instant> quietUntil;
        int tooEarly = 0;
        fixture.onRequest = [&](const Datagram&, const coap::Message& message, const QList<std::uint32_t>& types) {
            tooEarly += types.contains(csmp::tlv::imageBlock.type) && fixture.now.wall < quietUntil ? 1 : 0;
            if (const auto within = message.query("a"))
                quietUntil = fixture.now.wall + 2 * Seconds(std::stoi(std::string(*within)));
        };
        VERIFY_OK(fixture.start(plan, imageFor(fixture, 20'000)));
        QVERIFY(fixture.run());
        QVERIFY(quietUntil.has_value());
        QCOMPARE(tooEarly, 0);
    }

    void updatesDevicesThatAreSlowerThanTheTimeout()
    {
        for (const Profile profile : {Profile::Draft, Profile::Cisco}) {
            RolloutFixture fixture(agents(2, profile));
            for (std::uint32_t device = 0; device < 2; ++device)
                fixture.mesh().impair(device, 0, device == 0 ? 13s : 0s);
            VERIFY_OK(fixture.start(planFor(fixture, 0, 1), imageFor(fixture, 3000)));
            QVERIFY(fixture.run(1h));
            QCOMPARE(fixture.rollout().devices().succeeded(), 1U);
            QCOMPARE(fixture.mostLoadsOfOneDevice(), 1U);
        }
    }

    void checksAndSendsTheSubHardwareId()
    {
        RolloutFixture fixture({.devices = 2, .profile = Profile::Cisco, .subHardware = "rev B"});
        const auto imageForBoard = [](const char* flowTable) {
            api::Image header;
            header.set_version("4.0.0");
            header.set_hardware("OPENCSMP");
            header.set_sub_hardware(flowTable);
            return firmware::wrapImage(Bytes(2000, 7), header).value();
        };
        VERIFY_CONTAINS(errorOf(fixture.start({}, imageForBoard("rev A"))), "2 devices with other hardware");

        std::set<std::string> sent;
        fixture.onRequest = [&](const Datagram&, const coap::Message& message, const QList<std::uint32_t>&) {
            const auto tlvs = csmp::splitTlvs(message.payload).value();
            if (const auto offer = csmp::readLast<csmp::TransferRequest>(tlvs, csmp::tlv::transferRequest))
                sent.insert(offer->hwinfo().vendorhwid());
        };
        VERIFY_OK(fixture.start({}, imageForBoard("Rev B")));
        QVERIFY(fixture.run());
        QCOMPARE(fixture.running("4.0.0"), 2U);
        QVERIFY(sent == std::set<std::string>{"Rev B"});
    }

    void sendsBlocksThroughTheDevicesOwnService()
    {
        RolloutFixture fixture(agents(1), 8h);
        fixture.nms().fleet().edit(fixture.mesh().world().nodes.front().eid).home = 2;
        std::set<std::uint16_t> services;
        fixture.onRequest = [&](const Datagram& datagram, const coap::Message&, const QList<std::uint32_t>& types) {
            if (types.contains(csmp::tlv::imageBlock.type))
                services.insert(datagram.via);
        };
        VERIFY_OK(fixture.start({}, imageFor(fixture, 3000)));
        QVERIFY(fixture.run());
        QVERIFY(services == std::set<std::uint16_t>{2});
    }
};

MESHDECK_TEST(RealDevicesTest)

} // namespace meshdeck::test

#include "real_devices_test.moc"
