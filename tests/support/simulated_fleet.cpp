#include "tests/support/simulated_fleet.h"

#include "app/net/addresses.h"
#include "tests/support/rollout_fixture.h"
#include "tests/support/runner.h"

#include <future>

namespace meshdeck::test {

std::unique_ptr<simulator::Simulator> simulate(const CliFixture& cli, const QString& address,
                                               simulation::SimulationOptions options)
{
    if (!options.key)
        options.key = csmp::PublicKey::fromPem(cli.run({"key", "export"}).out.toStdString()).value();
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

QString inventoryFile(const CliFixture& cli, std::uint64_t devices)
{
    QByteArray content = "eid\n";
    for (std::uint64_t number = 1; number <= devices; ++number)
        content += Eui64{0x00AB'0000'0000'0000 + number}.toString().toUtf8() + '\n';
    writeFile(cli.file("fleet.csv"), content);
    return cli.file("fleet.csv");
}

QString addMeterImage(const CliFixture& cli)
{
    writeFile(cli.file("image"), QByteArray::fromStdString(std::string(asText(makeImage(8000)))));
    return cli.run({"firmware", "add", cli.file("image"), "--json"}).json()["hash"].toString();
}

} // namespace meshdeck::test
