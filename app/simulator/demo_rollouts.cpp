#include "app/simulator/demo_rollouts.h"

#include "models/simulation/rng.h"
#include <QTime>

namespace meshdeck::simulator {

DemoRollout demoRolloutOf(const std::string& name, const std::string& hardware, const std::string& version,
                          std::size_t size)
{
    DemoRollout made;
    simulation::Rng rng(size);
    std::generate_n(std::back_inserter(*made.image.mutable_content()), size,
                    [&] { return static_cast<char>(rng.bits()); });
    made.image.set_file_name(name + '-' + version + ".bin");
    made.image.mutable_wrap()->set_name(name);
    made.image.mutable_wrap()->set_hardware(hardware);
    made.image.mutable_wrap()->set_version(version);
    made.plan.add_waves(10);
    made.plan.add_waves(50);
    made.plan.set_expected_loss(0.02);

    return made;
}

std::vector<DemoRollout> demoRollouts()
{
    DemoRollout lights = demoRolloutOf("street-light", "SIM-LIGHT", "1.13.0", 180 << 10);
    lights.plan.set_name("Street lights to 1.13");
    lights.plan.set_filter("model:SIM-LIGHT");
    // Counted from now, so that it is still to come whenever the demo is started.
    const auto hours = [now = QTime::currentTime().hour()](int from, int to) {
        return QString("%1:00-%2:00")
            .arg((now + from) % 24, 2, 10, QChar('0'))
            .arg((now + to) % 24, 2, 10, QChar('0'))
            .toStdString();
    };
    lights.plan.set_rate(0.1);
    lights.plan.set_hours(hours(3, 9));
    lights.plan.set_window(hours(11, 15));
    lights.plan.set_soak_s(30 * 60);

    DemoRollout meters = demoRolloutOf("meter", "SIM-METER", "3.3.0", 60 << 10);
    meters.plan.set_name("Older meters to 3.3");
    meters.plan.set_filter("model:SIM-METER firmware<3.2");
    meters.plan.set_rate(12);
    meters.plan.set_soak_s(5 * 60);
    return {lights, meters};
}

} // namespace meshdeck::simulator
