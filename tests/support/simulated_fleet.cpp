#include "tests/support/simulated_fleet.h"

#include "app/net/addresses.h"
#include "tests/support/rollout_lab.h"
#include "tests/support/runner.h"

#include <future>

namespace meshdeck::test {

std::unique_ptr<simulator::Simulator> simulate(const Site& site, const QString& address, simulation::Options options)
{
    if (!options.key)
        options.key = csmp::PublicKey::fromPem(site.run({"key", "export"}).out.toStdString()).value();
    options.registerMin = 1s;
    options.registerMax = 4s;
    return std::move(simulator::Simulator::start(options, net::resolve(address).value()).value());
}

std::map<std::size_t, int> loadsIn(simulator::Simulator& simulator)
{
    std::promise<std::map<std::size_t, int>> counted;
    simulator.post([&](simulation::Simulation& simulation, Now) {
        std::map<std::size_t, int> loads;
        for (std::uint32_t device = 0; device < simulation.world().nodes.size(); ++device)
            ++loads[simulation.agent(device).flash().loads().size()];
        counted.set_value(loads);
    });
    return counted.get_future().get();
}

QString addMeterImage(const Site& site)
{
    writeFile(site.file("image"), QByteArray::fromStdString(std::string(asText(makeImage(8000)))));
    return site.run({"firmware", "add", site.file("image"), "--json"}).json()["hash"].toString();
}

} // namespace meshdeck::test
