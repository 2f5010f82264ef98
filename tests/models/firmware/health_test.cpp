#include "models/firmware/health_comparison.h"
#include "tests/support/health_trial.h"
#include "tests/support/rollout_fixture.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class HealthTest : public QObject {
    Q_OBJECT

    using Measure = api::Health::Measure;
    using Interval = firmware::HealthComparison::Interval;

    static api::RolloutPlan wizardsPlan()
    {
        api::RolloutPlan plan;
        plan.add_waves(10);
        plan.add_waves(50);
        plan.set_soak_s(600);
        return plan;
    }

    /// 300 devices report 80 times. The first 30 are updated halfway.
    static api::Health compare(const std::function<Interval(std::size_t, bool, simulation::Rng&)>& intervalOf,
                               const std::vector<firmware::HealthComparison::Field>& fields = {})
    {
        using Role = firmware::HealthComparison::Role;
        simulation::Rng rng(21);
        firmware::HealthComparison comparison(fields);
        for (int device = 0; device < 300; ++device)
            comparison.setRole(comparison.add(0), Role::Control, 0s);
        for (int round = 0; round < 80; ++round) {
            for (std::size_t device = 0; device < 30 && round == 40; ++device)
                comparison.setRole(device, Role::Updated, round * 15min);
            for (std::size_t device = 0; device < 300; ++device)
                comparison.note(device, intervalOf(device, round >= 40, rng));
        }
        return comparison.judge(80 * 15min);
    }

private Q_SLOTS:
    void stopsTripledReboots()
    {
        const api::Rollout rollout = HealthTrial{1, "unsteady"}.run();
        QVERIFY(rollout.has_halted_for() && rollout.halted_for().kind() == Measure::REBOOTS);
    }

    void stopsTripledMissedReportsInAnOutage()
    {
        const api::Rollout rollout = HealthTrial{2, "forgetful", true}.run();
        QCOMPARE(rollout.state(), api::Rollout::HALTED);
        QCOMPARE(rollout.halted_for().kind(), Measure::MISSED_REPORTS);
        QCOMPARE_LE(rollout.devices().succeeded(), 30U);
    }

    void letsASoundImagePassAnOutage()
    {
        const api::Rollout rollout = HealthTrial{3, "sound", true}.run();
        QCOMPARE(rollout.wave(), 2U);
        QCOMPARE(rollout.health().verdict(), api::Health::SAME);
        const Measure& missed = rollout.health().measures(Measure::MISSED_REPORTS);
        QVERIFY(missed.others() > 3 && missed.others() < 10); // 5% of 96, and the outages.
    }

    void stopsAnImageThatRebootsEveryFewReportsUntilItIsResumed()
    {
        RolloutFixture fixture({.devices = 30, .model = "SIM-METER"});
        VERIFY_OK(fixture.start(wizardsPlan(), makeImage(1000, "SIM-METER", "restless")));
        QVERIFY(fixture.run());
        QCOMPARE(fixture.rollout().state(), api::Rollout::HALTED);
        QCOMPARE_LE(fixture.running("4.0.0"), 15U);
        VERIFY_CONTAINS(api::whyHalted(fixture.rollout()).toString(), "An updated device reboots");

        fixture.crash(1min);
        fixture.pass(5min);
        QVERIFY(fixture.rollout().has_halted_for() && fixture.rollout().health().verdict() == api::Health::WORSE);
        VERIFY_OK(fixture.control(api::ControlRollout::RESUME));
        QVERIFY(fixture.run());
        QCOMPARE(fixture.running("4.0.0"), 30U);
    }

    void onlyShowsTheHealthIfItIsToldTo()
    {
        RolloutFixture fixture({.devices = 30, .model = "SIM-METER"});
        api::RolloutPlan plan = wizardsPlan();
        plan.set_soak_s(3 * 3600);
        plan.set_ignore_health(true);
        VERIFY_OK(fixture.start(plan, makeImage(1000, "SIM-METER", "restless")));
        QVERIFY(fixture.run());
        QCOMPARE(fixture.running("4.0.0"), 30U);
        QCOMPARE(fixture.rollout().health().verdict(), api::Health::WORSE);
    }

    void blamesTheImageOnlyForWhatItChanges()
    {
        const auto rebootsOf = [](const std::function<double(std::size_t, bool)>& chanceOf) {
            return compare([&](std::size_t device, bool isLater, simulation::Rng& rng) {
                       return Interval{{rng.chance(chanceOf(device, isLater)) ? 1 : 0, 0, 0}, {}};
                   })
                .measures(Measure::REBOOTS)
                .verdict();
        };
        QCOMPARE(rebootsOf([](std::size_t device, bool isLater) { return isLater && device < 30 ? 0.15 : 0.05; }),
                 api::Health::WORSE);
        QCOMPARE(rebootsOf([](std::size_t device, bool isLater) { return isLater && device < 30 ? 0.0 : 0.05; }),
                 api::Health::BETTER);
        // A storm, devices that were always bad, and one that breaks.
        QCOMPARE(rebootsOf([](std::size_t, bool isLater) { return isLater ? 0.3 : 0.01; }), api::Health::SAME);
        QCOMPARE(rebootsOf([](std::size_t device, bool) { return device < 30 ? 0.2 : 0.05; }), api::Health::SAME);
        QCOMPARE_NE(rebootsOf([](std::size_t device, bool isLater) { return isLater && device == 0 ? 1 : 0.005; }),
                    api::Health::WORSE);
    }

    void comparesLevelsByTheirChange()
    {
        const auto etxWith = [](double ofAll, double ofUpdated) {
            return compare([=](std::size_t device, bool isLater, simulation::Rng& rng) {
                       const double usual = (device < 30 ? 900 : 200) * (0.8 + 0.4 * rng.fraction());
                       return Interval{{}, {isLater ? usual * ofAll * (device < 30 ? ofUpdated : 1) : usual, 0}};
                   })
                .measures(Measure::PATH_ETX);
        };
        QCOMPARE(etxWith(3, 1).verdict(), api::Health::SAME);
        const Measure doubled = etxWith(1, 2);
        QCOMPARE(doubled.verdict(), api::Health::WORSE);
        QVERIFY(std::abs(doubled.before() - 900) < 30 && std::abs(doubled.updated() - 1800) < 60);
    }

    void judgesTheOperatorsFields()
    {
        // A cold snap takes all devices down by 30 degrees. The image also drains the battery, and adds errors.
        const auto intervalOf = [](std::size_t device, bool isLater, simulation::Rng& rng) {
            const bool isUpdated = isLater && device < 30;
            return Interval{.fields = {(isLater ? -10 : 20) + rng.fraction(),
                                       (isUpdated ? 2.9 : 3.6) + rng.fraction() / 10, rng.below(isUpdated ? 200 : 40)}};
        };
        const api::Health health =
            compare(intervalOf, {{"heat", false, true}, {"battery", false, true}, {"errors", true}});
        QCOMPARE(health.measures(5).verdict(), api::Health::SAME);
        QVERIFY(health.measures(6).field() == "battery" && health.measures(6).verdict() == api::Health::WORSE);
        QCOMPARE(health.measures(7).verdict(), api::Health::WORSE);
    }

    void haltsForAFieldUntilThatIsAccepted()
    {
        RolloutFixture fixture({.devices = 200, .model = "SIM-METER"}, 1min);
        fixture.pass(6h); // So an updated device stands out by its short uptime.
        fixture.nms().fleet().setFields(
            fleet::AddedFields({{.id = 32, .name = "age", .path = csmp::ValuePath::find("Uptime.sysUpTime").value()}}));
        api::RolloutPlan plan = wizardsPlan();
        plan.set_rate(20);
        plan.add_health_fields("age:low");
        VERIFY_OK(fixture.start(plan, makeImage(1000)));
        fixture.run();
        QCOMPARE(fixture.rollout().halted_for().field(), "age");
        QCOMPARE_LE(fixture.rollout().devices().succeeded(), 20U);
        VERIFY_OK(fixture.control(api::ControlRollout::RESUME));
        fixture.run();
        QCOMPARE(fixture.rollout().devices().succeeded(), 200U);
    }
};

MESHDECK_TEST(HealthTest)

} // namespace meshdeck::test

#include "health_test.moc"
