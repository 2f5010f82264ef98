#include "tests/support/health_trial.h"

#include "tests/support/rollout_fixture.h"

namespace meshdeck::test {

api::Rollout HealthTrial::run() const
{
    constexpr std::uint32_t devices = 300;
    RolloutFixture fixture({.devices = devices, .seed = seed, .model = "SIM-METER", .loss = 0.05, .rebootsADay = 2});
    const std::vector<simulation::Node>& nodes = fixture.mesh().world().nodes;
    const std::uint32_t relay = relayOfAbout(nodes, 40);
    api::RolloutPlan plan;
    plan.set_filter("-eid:" + nodes[relay].eid.toStdString());
    plan.add_waves(10);
    plan.set_soak_s(Seconds(12h).count());
    plan.set_failure_percent(50); // So that failures halt nothing here.
    plan.set_rate(20);
    if (!fixture.start(plan, makeImage(1000, "SIM-METER", imageName)))
        qFatal("The rollout does not start.");
    const auto isOver = [&] {
        return fixture.rollout().state() != api::Rollout::RUNNING || fixture.rollout().wave() > 1;
    };
    fixture.runUntil([&] { return isOver() || fixture.rollout().wave() == 1; }, 48h);
    if (hasOutage && !isOver()) {
        simulation::Rng rng(seed);
        fixture.pass(rng.between(10min, 2h));
        fixture.mesh().setPower(relay, false, fixture.deviceTime());
        fixture.pass(3h);
        fixture.mesh().setPower(relay, true, fixture.deviceTime());
        for (const bool isOn : {false, true}) {
            for (std::uint32_t device = 0; device < devices; device += 3)
                fixture.mesh().setPower(device, isOn, fixture.deviceTime());
            fixture.pass(20min);
        }
    }
    fixture.runUntil(isOver, 48h);
    return fixture.rollout();
}

} // namespace meshdeck::test
