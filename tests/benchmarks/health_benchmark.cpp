#include "tests/benchmarks/benchmarks.h"
#include "tests/support/health_trial.h"

#include <future>

namespace meshdeck::bench {

Result<> healthGate()
{
    constexpr std::uint64_t rollouts = 50;
    for (std::uint64_t firstSeed = 1; const auto& [image, title] : {std::pair("sound", "a sound image"),
                                                                    {"sound", "a sound image, other seeds"},
                                                                    {"unsteady", "three times the reboots"},
                                                                    {"forgetful", "three times the missed reports"}}) {
        const auto countHalts = [firstSeed, name = image](bool hasOutage) {
            std::pair<int, int> halts; // By the gate, and otherwise.
            for (std::uint64_t seed = firstSeed; seed < firstSeed + rollouts; ++seed) {
                const api::Rollout ended = test::HealthTrial{2 * seed + (hasOutage ? 1 : 0), name, hasOutage}.run();
                if (ended.state() == api::Rollout::HALTED)
                    ++(ended.has_halted_for() ? halts.first : halts.second);
            }
            return halts;
        };
        auto withOutage = std::async(std::launch::async, countHalts, true);
        const std::pair<int, int> calm = countHalts(false);
        for (const auto& [suffix, halts] : {std::pair("", calm), {", with outages", withOutage.get()}})
            report(QString(title) + suffix, QString("%1 of %2").arg(halts.first).arg(rollouts),
                   QString("halted by the gate; %1 more by failures, as without it").arg(halts.second));
        firstSeed += rollouts;
    }
    return {};
}

} // namespace meshdeck::bench
