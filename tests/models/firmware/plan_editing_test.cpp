#include "models/views/calendar_spans.h"
#include "tests/support/rollout_fixture.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class PlanEditingTest : public QObject {
    Q_OBJECT

    static api::RolloutPlan withWaves(api::RolloutPlan plan, const std::vector<std::uint32_t>& waves)
    {
        plan.mutable_waves()->Assign(waves.begin(), waves.end());
        return plan;
    }

private Q_SLOTS:
    void regroupsTheWavesThatHaveNotBegun()
    {
        RolloutFixture fixture({.devices = 100, .model = "SIM-METER"}, 1min);
        api::RolloutPlan plan = withWaves({}, {10, 100});
        plan.set_approval(true);
        plan.set_rate(20);
        VERIFY_OK(fixture.start(plan, makeImage(1000)));
        QVERIFY(fixture.runUntil(api::Rollout::AWAITING_APPROVAL));
        VERIFY_OK(fixture.control(api::ControlRollout::APPROVE));
        plan = fixture.rollout().plan();
        VERIFY_CONTAINS(errorOf(fixture.edit(withWaves(plan, {20, 100}))), "10% have begun");
        api::RolloutPlan other = plan;
        other.set_filter("hops:1");
        VERIFY_CONTAINS(errorOf(fixture.edit(other)), "keeps its image");

        VERIFY_OK(fixture.edit(withWaves(plan, {10, 30, 60})));
        fixture.crash(1min);
        QVERIFY(fixture.runUntil(api::Rollout::AWAITING_APPROVAL));
        QList<std::uint32_t> sizes;
        for (const api::Rollout::Counts& wave : fixture.rollout().waves())
            sizes << wave.total();
        QCOMPARE(sizes, QList<std::uint32_t>({1, 9, 20, 30, 40}));
        const std::vector<views::WaveSpan> spans = views::waveSpans(fixture.rollout(), fixture.now.wall);
        QVERIFY(spans.size() == 5 && spans[1].time.start < fixture.now.wall &&
                spans[4].time.start > spans[3].time.start);

        plan = fixture.rollout().plan();
        plan.set_approval(false);
        VERIFY_OK(fixture.edit(plan));
        QVERIFY(fixture.run());
        QCOMPARE(fixture.running("4.0.0"), 100U);
    }

    void restartsNoDeviceOutsideANewWindow()
    {
        RolloutFixture fixture({.devices = 20, .model = "SIM-METER"});
        api::RolloutPlan plan;
        plan.set_zone("UTC");
        plan.set_no_soak(true);
        plan.set_activate_ms(unixMillis(fixture.now.wall + 30min)); // Near enough for the canary to be told.
        VERIFY_OK(fixture.start(plan, makeImage(1000)));
        fixture.pass(20min);
        plan = fixture.rollout().plan();
        plan.set_window("22:00-23:00");
        VERIFY_OK(fixture.edit(plan));
        QVERIFY(fixture.run());
        QCOMPARE(fixture.loads().size(), 20U);
        for (const Instant load : fixture.loads())
            QCOMPARE(load.time_since_epoch() % 24h / 1h, 22);
    }

    void seesAClashOnlyWhereTheHoursMeet()
    {
        const Instant midnight(20'000 * 24h);
        const auto sendingIn = [&](const std::string& hours) {
            api::Rollout rollout;
            rollout.mutable_plan()->set_hours(hours);
            rollout.mutable_plan()->set_zone("UTC");
            rollout.set_started_ms(unixMillis(midnight));
            rollout.mutable_forecast()->set_transfer_end_ms(unixMillis(midnight + 24h));
            return rollout;
        };
        const Span week{midnight, midnight + 7 * 24h};
        QVERIFY(views::clashSpans(sendingIn("01:00-04:00"), sendingIn("04:00-06:00"), week, midnight).empty());
        const std::vector<Span> both =
            views::clashSpans(sendingIn("01:00-04:00"), sendingIn("03:00-06:00"), week, midnight);
        QVERIFY(both.size() == 1 && both[0].start == midnight + 3h && both[0].end == midnight + 4h);
    }
};

MESHDECK_TEST(PlanEditingTest)

} // namespace meshdeck::test

#include "plan_editing_test.moc"
