#include "models/jobs/dispatcher.h"
#include "tests/support/rollout_fixture.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class AirtimeTest : public QObject {
    Q_OBJECT

    /// One PAN, with rollouts and commands.
    struct Bench : RolloutFixture {
        explicit Bench(std::uint32_t devices, std::uint32_t bitRate = 0)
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
        Bench bench(300);
        bench.set({{"budget", "3"}});
        VERIFY_OK(bench.start(planOf(api::RolloutPlan::UNICAST, 50), makeImage(20'000)));
        bench.send(api::Command::REFRESH, bench.all, 50);
        const auto packets = [&] { return bench.traffic.requests + bench.received - bench.nms().counters().reports; };
        const std::uint64_t before = packets();
        bench.pass(5min);
        QCOMPARE_LE(packets() - before, 3U * 300 + 4);
        QCOMPARE_GT(packets() - before, 850U);
        QCOMPARE_LT(std::abs(bench.spentOn(fleet::Purpose::Rollout) - bench.spentOn(fleet::Purpose::Command)), 0.2);
    }

    void countsAMulticastAsAFlood()
    {
        for (const auto& [radio, blocks] : {std::pair("50k", 6U), {"lab", 240U}}) {
            Bench bench(12);
            bench.set({{"budget", "4"}, {"radio", radio}});
            VERIFY_OK(bench.start(planOf(api::RolloutPlan::MULTICAST, 50), makeImage(500'000)));
            QVERIFY(bench.runUntil([&] { return bench.traffic.multicastBlocks > 0; }, 1min));
            bench.pass(1min);
            QCOMPARE_LE(bench.traffic.multicastBlocks, blocks + 1);
            QCOMPARE_GE(bench.traffic.multicastBlocks, blocks * 3 / 4);
        }
    }

    void answersAQuestionAtOnceEvenIfBulkWorkWaitsForThatDevice()
    {
        Bench bench(30);
        bench.set({{"budget", "0.02"}});
        bench.send(api::Command::REFRESH, bench.all);
        bench.pass(10s);
        QVERIFY(bench.nms().csmpClient().isBusyWith(bench.all[0])); // Its second query waits for the budget.
        const std::uint32_t question = bench.send(api::Command::PING, {bench.all[0]});
        QVERIFY(bench.runUntil([&] { return bench.job(question).succeeded() == 1; }, 3s));
    }

    void sendsNothingThatWaitedWhenItsJobWasCancelled()
    {
        Bench bench(30);
        bench.set({{"budget", "0.02"}});
        const std::uint32_t id = bench.send(api::Command::REFRESH, bench.all);
        bench.pass(10s);
        const std::uint64_t sent = bench.traffic.requests;
        VERIFY_OK(bench.jobs.cancel(id));
        QVERIFY(bench.runUntil([&] { return bench.job(id).done(); }, 2s));
        QCOMPARE(bench.traffic.requests, sent);
    }

    void bringsDevicesInLineWithinTheBudgetWithoutHoldingThemAll()
    {
        Bench bench(200);
        bench.set({{"budget", "0.1"}});
        VERIFY_OK(bench.nms().groups().put(2, "north", {{"register_min", "6m"}}));
        for (const Eui64 eid : bench.all)
            bench.nms().fleet().edit(eid).setConfigurationGroup(2);
        bench.pass(20min);
        bench.traffic = {};
        bench.pass(20min);
        QCOMPARE_LE(bench.traffic.requests, 61U);
        QCOMPARE_GE(bench.traffic.requests, 55U);
        const auto isHeld = [&](Eui64 eid) { return bench.nms().csmpClient().isBusyWith(eid); };
        QCOMPARE_LE(std::ranges::count_if(bench.all, isHeld), 17);
    }

    void cancelsActivationsAheadOfTheBudgetsDebt()
    {
        Bench bench(3);
        api::RolloutPlan plan = planOf(api::RolloutPlan::UNICAST);
        plan.set_canaries(0);
        plan.set_activate_ms(unixMillis(bench.now.wall + 30min));
        VERIFY_OK(bench.start(plan, makeImage(2000)));
        QVERIFY(bench.runUntil([&] { return bench.rollout().armed() > 0; }, 10min));
        bench.pass(1min);
        bench.set({{"budget", "1"}});
        bench.nms().airtime().spendOnFlood(101, fleet::upkeep, 5000, bench.now.running);
        VERIFY_OK(bench.control(api::ControlRollout::ABORT));
        bench.pass(1h);
        QCOMPARE(bench.running("4.0.0"), 0U);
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
        Bench bench(100, bitRate);
        for (int job = 0; job < 40; ++job)
            bench.send(api::Command::REFRESH, bench.all);
        bench.pass(2s);
        QCOMPARE_LE(bench.traffic.requests, 5U);
        bench.pass(3min);
        const double pace = bench.nms().airtime().usageOf(101, bench.now.running).foundPace.value_or(0);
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
        Bench bench(1);
        bench.traffic = {};
        const std::uint32_t job = bench.send(api::Command::REFRESH, bench.all);
        bench.pass(10s);
        QCOMPARE(bench.job(job).succeeded(), 1U);
        QCOMPARE(bench.traffic.requests, 3U);
    }

    void choosesUnicastWhereAFloodTakesMoreAirtime()
    {
        Bench bench(20);
        const auto multicastPans = [&](double rate) {
            return bench.preview(planOf(api::RolloutPlan::AUTOMATIC, rate), makeImage(20'000))->multicast_pans();
        };
        QCOMPARE(multicastPans(0), 0U);
        QCOMPARE(multicastPans(2), 1U);
        bench.set({{"budget", "3"}});
        QCOMPARE(multicastPans(2), 0U);
        bench.set({{"radio", "lab"}});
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
        Bench bench(200);
        bench.set({{"budget", "2"}});
        api::RolloutPlan plan = planOf(api::RolloutPlan::UNICAST);
        plan.set_expected_loss(0);
        const Bytes image = makeImage(2000);
        bench.send(api::Command::REFRESH, bench.all);
        bench.send(api::Command::PING, bench.all);
        bench.pass(1s);
        const auto predicted = static_cast<double>(bench.preview(plan, image)->forecast().airtime_ms());
        const Uptime start = bench.now.running;
        VERIFY_OK(bench.start(plan, image));
        QVERIFY(bench.runUntil([&] { return bench.rollout().phase() != api::Rollout::TRANSFERRING; }, 3h));
        QCOMPARE_LT(std::abs(predicted / static_cast<double>((bench.now.running - start).count()) - 1), 0.2);
    }

    void predictsByTheSlowestPan()
    {
        Bench bench(20);
        bench.set({{"budget", "1"}, {"name", "Harbour"}});
        api::RolloutPlan plan = planOf(api::RolloutPlan::UNICAST);
        plan.set_expected_loss(0);
        const api::Forecast forecast = bench.preview(plan, makeImage(20'000))->forecast();
        QCOMPARE(forecast.slowest_pan(), "Harbour");
        const Instant start = bench.now.wall;
        VERIFY_OK(bench.start(plan, makeImage(20'000)));
        QVERIFY(bench.runUntil([&] { return bench.traffic.blocks >= forecast.block_packets(); }, 1h));
        const double ratio = std::chrono::duration<double>(bench.now.wall - start) / Duration(forecast.airtime_ms());
        QCOMPARE_LT(std::abs(ratio - 1), 0.25);
    }
};

MESHDECK_TEST(AirtimeTest)

} // namespace meshdeck::test

#include "airtime_test.moc"
