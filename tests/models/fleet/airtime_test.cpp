#include "models/jobs/dispatcher.h"
#include "tests/support/rollout_fixture.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class AirtimeTest : public QObject {
    Q_OBJECT

    /// One PAN, with rollouts and commands.
    struct AirtimeFixture : RolloutFixture {
        explicit AirtimeFixture(std::uint32_t devices, std::uint32_t bitRate = 0)
            : RolloutFixture({.devices = devices, .model = "SIM-METER", .panSize = devices, .bitRate = bitRate})
        {
            alsoAdvance = [this, rollouts = alsoAdvance](Now then) {
                const Deadline next = rollouts(then);
                return earliest(next, jobs.advance(then));
            };
            for (const simulation::Node& node : mesh().world().nodes)
                all.push_back(node.eid);
        }

        void set(const QMap<QString, QString>& values)
        {
            const fleet::PanTable& pans = nms().fleet().pans();
            nms().fleet().savePan(pans.edited(*pans.find(101), values).value());
        }

        std::uint32_t send(api::Command::Kind kind, const std::vector<Eui64>& eids, double rate = 0)
        {
            api::Command command;
            command.set_kind(kind);
            command.set_rate(rate);
            return jobs.start(command, eids, now).value().id();
        }

        [[nodiscard]] api::Job job(std::uint32_t id) const
        {
            api::GetJob request;
            request.set_id(id);
            return jobs.get(request).value().job();
        }

        [[nodiscard]] double spentOn(fleet::Purpose purpose) const
        {
            return nms().airtime().usageOf(101, now.running).packetsASecond[static_cast<std::size_t>(purpose)];
        }

        jobs::Dispatcher jobs{{nms().deviceAccess(), nms().reconciler()}, {}};
        std::vector<Eui64> all;
    };

    static api::RolloutPlan planOf(api::RolloutPlan::Delivery delivery, double rate = 0)
    {
        api::RolloutPlan plan;
        plan.set_delivery(delivery);
        plan.set_finds_pace(rate == 0);
        if (rate > 0)
            plan.set_rate(rate);
        return plan;
    }

private Q_SLOTS:
    void holdsAllSendersToTheBudgetAndSharesItFairly()
    {
        AirtimeFixture fixture(300);
        fixture.set({{"budget", "3"}});
        VERIFY_OK(fixture.start(planOf(api::RolloutPlan::UNICAST, 50), makeImage(20'000)));
        fixture.send(api::Command::REFRESH, fixture.all, 50);
        const auto packets = [&] {
            return fixture.traffic.requests + fixture.received - fixture.nms().counters().reports;
        };
        const std::uint64_t before = packets();
        fixture.pass(5min);
        QCOMPARE_LE(packets() - before, 3U * 300 + 4);
        QCOMPARE_GT(packets() - before, 850U);
        QCOMPARE_LT(std::abs(fixture.spentOn(fleet::Purpose::Rollout) - fixture.spentOn(fleet::Purpose::Command)), 0.2);
    }

    void countsAMulticastAsAFlood()
    {
        for (const auto& [radio, blocks] : {std::pair("50k", 6U), {"lab", 240U}}) {
            AirtimeFixture fixture(12);
            fixture.set({{"budget", "4"}, {"radio", radio}});
            VERIFY_OK(fixture.start(planOf(api::RolloutPlan::MULTICAST, 50), makeImage(500'000)));
            QVERIFY(fixture.runUntil([&] { return fixture.traffic.multicastBlocks > 0; }, 1min));
            fixture.pass(1min);
            QCOMPARE_LE(fixture.traffic.multicastBlocks, blocks + 1);
            QCOMPARE_GE(fixture.traffic.multicastBlocks, blocks * 3 / 4);
        }
    }

    void answersAQuestionAtOnceEvenIfBulkWorkWaitsForThatDevice()
    {
        AirtimeFixture fixture(30);
        fixture.set({{"budget", "0.02"}});
        fixture.send(api::Command::REFRESH, fixture.all);
        fixture.pass(10s);
        QVERIFY(fixture.nms().csmpClient().isBusyWith(fixture.all[0])); // Its second query waits for the budget.
        const std::uint32_t question = fixture.send(api::Command::PING, {fixture.all[0]});
        QVERIFY(fixture.runUntil([&] { return fixture.job(question).succeeded() == 1; }, 3s));
    }

    void sendsNothingThatWaitedWhenItsJobWasCancelled()
    {
        AirtimeFixture fixture(30);
        fixture.set({{"budget", "0.02"}});
        const std::uint32_t id = fixture.send(api::Command::REFRESH, fixture.all);
        fixture.pass(10s);
        const std::uint64_t sent = fixture.traffic.requests;
        VERIFY_OK(fixture.jobs.cancel(id));
        QVERIFY(fixture.runUntil([&] { return fixture.job(id).done(); }, 2s));
        QCOMPARE(fixture.traffic.requests, sent);
    }

    void bringsDevicesInLineWithinTheBudgetWithoutHoldingThemAll()
    {
        AirtimeFixture fixture(200);
        fixture.set({{"budget", "0.1"}});
        VERIFY_OK(fixture.nms().groups().put(2, "north", {{"register_min", "6m"}}));
        for (const Eui64 eid : fixture.all)
            fixture.nms().fleet().edit(eid).setConfigurationGroup(2);
        fixture.pass(20min);
        fixture.traffic = {};
        fixture.pass(20min);
        QCOMPARE_LE(fixture.traffic.requests, 61U);
        QCOMPARE_GE(fixture.traffic.requests, 55U);
        const auto isHeld = [&](Eui64 eid) { return fixture.nms().csmpClient().isBusyWith(eid); };
        QCOMPARE_LE(std::ranges::count_if(fixture.all, isHeld), 17);
    }

    void cancelsActivationsAheadOfTheBudgetsDebt()
    {
        AirtimeFixture fixture(3);
        api::RolloutPlan plan = planOf(api::RolloutPlan::UNICAST);
        plan.set_canaries(0);
        plan.set_activate_ms(unixMillis(fixture.now.wall + 30min));
        VERIFY_OK(fixture.start(plan, makeImage(2000)));
        QVERIFY(fixture.runUntil([&] { return fixture.rollout().armed() > 0; }, 10min));
        fixture.pass(1min);
        fixture.set({{"budget", "1"}});
        fixture.nms().airtime().spendOnFlood(101, fleet::upkeep, 5000, fixture.now.running);
        VERIFY_OK(fixture.control(api::ControlRollout::ABORT));
        fixture.pass(1h);
        QCOMPARE(fixture.running("4.0.0"), 0U);
    }

    void findsThePaceOfEachRadio_data()
    {
        QTest::addColumn<std::uint32_t>("bitRate");
        QTest::addColumn<double>("least");
        QTest::addColumn<double>("most");
        QTest::newRow("50k") << 50'000U << 5.0 << 16.0;
        QTest::newRow("150k") << 150'000U << 16.0 << 55.0;
        QTest::newRow("lab") << 0U << 100.0 << fleet::PaceFinder::fastest;
    }

    void findsThePaceOfEachRadio()
    {
        QFETCH(const std::uint32_t, bitRate);
        QFETCH(const double, least);
        QFETCH(const double, most);
        AirtimeFixture fixture(100, bitRate);
        for (int job = 0; job < 40; ++job)
            fixture.send(api::Command::REFRESH, fixture.all);
        fixture.pass(2s);
        QCOMPARE_LE(fixture.traffic.requests, 5U);
        fixture.pass(3min);
        const double pace = fixture.nms().airtime().usageOf(101, fixture.now.running).foundPace.value_or(0);
        QCOMPARE_GE(pace, least);
        QCOMPARE_LE(pace, most);
    }

    void slowsDownWhenReportsGoMissing()
    {
        fleet::PaceFinder finder;
        for (int report = 0; report < 200; ++report)
            finder.noteReport(0, 1h);
        finder.noteSent(2, 2h);
        for (int report = 0; report < 200; ++report)
            finder.noteReport(report % 10 == 0 ? 1 : 0, 2h);
        QCOMPARE_LT(finder.pace(), fleet::PaceFinder::gentle);
    }

    void refreshesADeviceThatWantsAPlusWithThreeRequests()
    {
        AirtimeFixture fixture(1);
        fixture.traffic = {};
        const std::uint32_t job = fixture.send(api::Command::REFRESH, fixture.all);
        fixture.pass(10s);
        QCOMPARE(fixture.job(job).succeeded(), 1U);
        QCOMPARE(fixture.traffic.requests, 3U);
    }

    void choosesUnicastWhereAFloodTakesMoreAirtime()
    {
        AirtimeFixture fixture(20);
        const auto multicastPans = [&](double rate) {
            return fixture.preview(planOf(api::RolloutPlan::AUTOMATIC, rate), makeImage(20'000))->multicast_pans();
        };
        QCOMPARE(multicastPans(0), 0U);
        QCOMPARE(multicastPans(2), 1U);
        fixture.set({{"budget", "3"}});
        QCOMPARE(multicastPans(2), 0U);
        fixture.set({{"radio", "lab"}});
        QCOMPARE(multicastPans(0), 1U);
    }

    void predictsWithTheLossThatReportsShow()
    {
        RolloutFixture fixture(
            {.devices = 100, .model = "SIM-METER", .panSize = 100, .loss = 0.3, .lossIgnoresHops = true});
        fixture.pass(4h);
        api::RolloutPlan plan;
        QCOMPARE_LT(std::abs(fixture.preview(plan, makeImage(2000))->plan().expected_loss() - 0.3), 0.08);
        plan.set_expected_loss(0.5);
        QCOMPARE(fixture.preview(plan, makeImage(2000))->plan().expected_loss(), 0.5);
    }

    void predictsWithTheCommandsThatAreUnderWay()
    {
        AirtimeFixture fixture(200);
        fixture.set({{"budget", "2"}});
        api::RolloutPlan plan = planOf(api::RolloutPlan::UNICAST);
        plan.set_expected_loss(0);
        const Bytes image = makeImage(2000);
        fixture.send(api::Command::REFRESH, fixture.all);
        fixture.send(api::Command::PING, fixture.all);
        fixture.pass(1s);
        const auto predicted = static_cast<double>(fixture.preview(plan, image)->forecast().airtime_ms());
        const Uptime start = fixture.now.running;
        VERIFY_OK(fixture.start(plan, image));
        QVERIFY(fixture.runUntil([&] { return fixture.rollout().phase() != api::Rollout::TRANSFERRING; }, 3h));
        QCOMPARE_LT(std::abs(predicted / static_cast<double>((fixture.now.running - start).count()) - 1), 0.2);
    }

    void predictsByTheSlowestPan()
    {
        AirtimeFixture fixture(20);
        fixture.set({{"budget", "1"}, {"name", "Harbour"}});
        api::RolloutPlan plan = planOf(api::RolloutPlan::UNICAST);
        plan.set_expected_loss(0);
        const api::Forecast forecast = fixture.preview(plan, makeImage(20'000))->forecast();
        QCOMPARE(forecast.slowest_pan(), "Harbour");
        const Instant start = fixture.now.wall;
        VERIFY_OK(fixture.start(plan, makeImage(20'000)));
        QVERIFY(fixture.runUntil([&] { return fixture.traffic.blocks >= forecast.block_packets(); }, 1h));
        const double ratio = std::chrono::duration<double>(fixture.now.wall - start) / Duration(forecast.airtime_ms());
        QCOMPARE_LT(std::abs(ratio - 1), 0.25);
    }
};

MESHDECK_TEST(AirtimeTest)

} // namespace meshdeck::test

#include "airtime_test.moc"
