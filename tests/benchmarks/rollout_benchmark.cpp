#include "models/base/text.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/rollout_fixture.h"

#include <cmath>

namespace meshdeck::bench {

Result<> rollout()
{
    constexpr std::uint32_t devices = 1000;
    constexpr double blocks = 500;
    constexpr double loss = 0.1;

    // A block must be sent until its unluckiest receiver has it.
    double least = 0;
    for (int sent = 0; sent < 20; ++sent)
        least += 1 - std::pow(1 - std::pow(loss, sent), devices);
    report("transmissions a block: the least that repetition allows", QString::number(least, 'f', 2));

    for (std::uint64_t seed = 1; seed <= 3; ++seed) {
        test::RolloutFixture fixture({.devices = devices,
                                      .seed = seed,
                                      .model = "SIM-METER",
                                      .panSize = devices,
                                      .loss = loss,
                                      .lossIgnoresHops = true});
        const Bytes image = test::makeImage(500 * 512);
        const api::Forecast forecast = fixture.preview({}, image)->forecast();
        const Instant start = fixture.now.wall;
        if (!fixture.start({}, image) || !fixture.run() || fixture.running("4.0.0") != devices)
            return fail("Not every device was updated.");
        const auto name = [seed](const char* what) { return QString("seed %1: %2").arg(seed).arg(what); };
        report(name("transmissions a block"),
               QString::number(static_cast<double>(fixture.traffic.blocks) / blocks, 'f', 2), "goal 4.2");
        report(name("packets of the rollout"), formatCount(fixture.rollout().packets()),
               "predicted " + formatCount(forecast.packets()));
        report(name("simulated time"), formatDuration(fixture.now.wall - start),
               "predicted " + formatDuration(fromUnixMillis(forecast.end_ms()) - start));
    }
    return {};
}

} // namespace meshdeck::bench
