#include "app/cli/framework/command.h"
#include "app/cli/simulation/simulation.h"
#include "app/net/addresses.h"
#include "app/net/termination.h"
#include "app/service/files/key_file.h"
#include "app/simulator/simulator.h"
#include "models/protocol/coap/representation.h"
#include "models/protocol/coap/uri.h"
#include "models/protocol/schc/codec.h"
#include "models/protocol/schc/rule_file.h"

#include <QFile>
#include <QTimer>

namespace meshdeck::cli {
namespace {

struct SimulateArguments {
    std::string nms;
    simulation::SimulationOptions options;
    std::string profile = "mixed";
    std::string radio = "lab";
    std::uint32_t joinSeconds = 0;
    std::string keyFile;
    std::string powerCut;
    std::uint32_t registerMin = 0;
    std::string observed;
    std::vector<std::string> directories;
    std::string gateway;
    std::string ruleFile;
};

const std::map<std::string, std::optional<simulation::Profile>>& profilesByName()
{
    using enum simulation::Profile;
    static const std::map<std::string, std::optional<simulation::Profile>> profiles{
        {"mixed", std::nullopt},       {"draft", Draft},     {"cisco", Cisco},
        {"cisco-sample", CiscoSample}, {"renesas", Renesas}, {"silabs", SiliconLabs}};
    return profiles;
}

const std::map<std::string, std::uint32_t>& bitRatesByName()
{
    static const std::map<std::string, std::uint32_t> rates{{"lab", 0}, {"50k", 50'000}, {"150k", 150'000}};
    return rates;
}

void addRadioOptions(CLI::App& command, SimulateArguments& arguments)
{
    CLI::Option* radio = command
                             .add_option("--radio", arguments.radio,
                                         help(Text::tr("An ideal radio, or a shared one of 50 or 150 kbit/s")))
                             ->check(CLI::IsMember(bitRatesByName()));
    command
        .add_option("--sleepy", arguments.options.sleepyLeaves,
                    help(Text::tr("The share of the leaves that listen once a minute")))
        ->check(CLI::Range(0.0, 1.0))
        ->needs(radio);
    command
        .add_option("--parent-changes", arguments.options.parentChanges,
                    help(Text::tr("The share of the leaves that take another parent in an hour")))
        ->check(CLI::Range(0.0, 60.0))
        ->needs(radio);
    command
        .add_option("--join-time", arguments.joinSeconds,
                    help(Text::tr("The seconds that joining takes, for each hop")))
        ->check(CLI::Range(0, 3600))
        ->needs(radio);
}

/// The public key that a maker would have put in the devices.
Result<std::optional<csmp::PublicKey>> keyForDevices(const Invocation& invocation, const SimulateArguments& arguments)
{
    const auto some = [](const csmp::PublicKey& key) { return std::optional(key); };
    if (!arguments.keyFile.empty())
        return readFile(arguments.keyFile, 64 << 10).and_then(csmp::PublicKey::fromPem).map(some);
    const QString path = service::DataDirectory::keyFileIn(invocation.serviceOptions({}).directory);
    if (invocation.dataDirectory.empty() || !QFile::exists(path))
        return std::nullopt;
    return service::loadKey(path).map([&](const csmp::PrivateKey& key) { return some(key.publicKey()); });
}

void reportProgress(simulator::Simulator& simulator, const std::shared_ptr<QString>& last)
{
    simulator.post([last](simulation::Simulation& simulation, Now) {
        QString line = Text::tr("%1 of %2 devices registered")
                           .arg(formatCount(simulation.registered()), formatCount(simulation.world().nodes.size()));
        if (const std::uint64_t rejected = simulation.world().rejectedSignatures; rejected > 0)
            line = Text::tr("%1; signatures rejected: %2").arg(line, formatCount(rejected));
        const std::map<Bytes, std::size_t> values = simulation.followers.values();
        if (const auto most = std::ranges::max_element(values, {}, [](const auto& value) { return value.second; });
            most != values.end())
            line = Text::tr("%1; observers with the value “%2”: %3")
                       .arg(line, coap::Representation::of({}, most->first).text.left(40), formatCount(most->second));
        if (*last != line) {
            *last = line;
            printNote(line);
        }
    });
}

Result<> letDevicesObserve(simulator::Simulator& simulator, const coap::Uri& uri, Duration within)
{
    return net::resolve(uri.authority()).map([&](const Endpoint& server) {
        simulator.post([=](simulation::Simulation& simulation, Now now) {
            for (std::uint32_t device = 0; const simulation::Node& node : simulation.world().nodes) {
                if (node.model->profile == simulation::Profile::Draft)
                    simulation.followers.follow(device, {server, uri.path}, within, now);
                ++device;
            }
        });
    });
}

Result<> letDevicesRegister(simulator::Simulator& simulator, const std::vector<std::string>& uris, Duration within)
{
    std::vector<Endpoint> directories;
    for (const std::string& uri : uris) {
        const auto address = net::resolve(coap::Uri::parse(toText(uri))->authority());
        if (!address)
            return fail(address);
        directories.push_back(*address);
    }
    if (!directories.empty())
        simulator.post([=](simulation::Simulation& simulation, Now now) {
            simulation.registrants.start(directories, 5min, within, now);
        });
    return {};
}

Result<std::optional<simulation::Compression>> compressionOf(const SimulateArguments& arguments)
{
    if (arguments.gateway.empty())
        return std::nullopt;
    return net::resolve(toText(arguments.gateway)).and_then([&](const Endpoint& gateway) {
        return schc::readRuleFile(toText(arguments.ruleFile)).map([&](const schc::RuleSet& set) {
            return std::optional(simulation::Compression{gateway, std::make_shared<schc::Codec>(set)});
        });
    });
}

void planPowerCut(simulator::Simulator& simulator, Duration after, const QObject& context)
{
    QTimer::singleShot(after, &context, [&simulator] {
        simulator.post([](simulation::Simulation& mesh, Now now) {
            mesh.cutPower(feederOf(mesh.world().nodes, relayOfAbout(mesh.world().nodes, 20)), now);
        });
    });
    QTimer::singleShot(2 * after, &context, [&simulator] { simulator.post(&simulation::Simulation::restorePower); });
}

Result<> simulate(Invocation& invocation, const SimulateArguments& arguments)
{
    const auto nms = net::resolve(toText(arguments.nms));
    if (!nms)
        return fail(nms);
    const auto key = keyForDevices(invocation, arguments);
    if (!key)
        return fail(key);
    const auto compression = compressionOf(arguments);
    if (!compression)
        return fail(compression);

    simulation::SimulationOptions options = arguments.options;
    options.compression = *compression;
    options.key = *key;
    options.bitRate = bitRatesByName().at(arguments.radio);
    options.joinTime = Seconds(arguments.joinSeconds);
    options.profile = profilesByName().at(arguments.profile);
    options.registerMin = Seconds(arguments.registerMin > 0 ? arguments.registerMin : 1 + options.devices / 5000);
    options.registerMax = 12 * options.registerMin; // As the draft's five minutes to one hour.

    QEventLoop loop;
    const net::TerminationWatch termination([&] { loop.quit(); });
    const auto simulator = simulator::Simulator::start(options, *nms);
    if (!simulator)
        return fail(simulator);
    if (const auto uri = coap::Uri::parse(toText(arguments.observed))) {
        if (Result<> started = letDevicesObserve(**simulator, *uri, 2 * options.registerMin); !started)
            return started;
    }
    if (Result<> started = letDevicesRegister(**simulator, arguments.directories, 2 * options.registerMin); !started)
        return started;
    if (!options.key)
        printNote(
            Text::tr("Without --key or --data, devices check the form and dates of a signature, but not who made it."));
    if (!arguments.powerCut.empty())
        planPowerCut(**simulator, parseDuration(toText(arguments.powerCut)).value_or(Duration()), loop);
    QTimer progress;
    QObject::connect(&progress, &QTimer::timeout,
                     [&, last = std::make_shared<QString>()] { reportProgress(**simulator, last); });
    progress.start(2s);
    loop.exec();
    return {};
}

} // namespace

void addSimulateCommand(Commands& commands)
{
    auto [command, arguments] =
        commands.add(commands.program(), "simulate", Text::tr("Run simulated devices until stopped"), simulate);
    command.add_option("--nms", arguments.nms, help(Text::tr("Where they register")))
        ->type_name("ADDR")
        ->required()
        ->check(validator([](const QString& text) { return HostAndPort::parse(text).map([](const auto&) {}); }));
    command.add_option("--devices", arguments.options.devices, help(Text::tr("How many")))
        ->required()
        ->check(CLI::Range(1U, simulator::Simulator::maxDevices));
    command
        .add_option("--loss", arguments.options.loss,
                    help(Text::tr("The share of datagrams lost on an average path, from 0 to 1")))
        ->check(validator([](const QString& text) -> Result<> {
            bool isNumber = false;
            if (const double loss = text.toDouble(&isNumber); isNumber && loss >= 0 && loss <= 1)
                return {};
            return fail(Text::tr("“%1” is not a number from 0 to 1.").arg(text));
        }));
    command.add_option("--pm-block", arguments.options.pm.block, help(Text::tr("Packets in a block of the PM option")))
        ->check(CLI::Range(pm::Config::minBlock, pm::Config::maxBlock));
    command.add_option("--observe", arguments.observed, help(Text::tr("A resource that the devices observe")))
        ->type_name("URI")
        ->check(isUri());
    command
        .add_option("--directory", arguments.directories, help(Text::tr("Resource directories at which they register")))
        ->type_name("URI")
        ->check(isUri());
    CLI::Option* rules =
        command.add_option("--schc-rules", arguments.ruleFile, help(Text::tr("The rules with which they compress")))
            ->type_name("FILE");
    rules->needs(command
                     .add_option("--schc", arguments.gateway,
                                 help(Text::tr("The service's SCHC endpoint, for devices that compress")))
                     ->type_name("ADDR")
                     ->needs(rules));
    addRadioOptions(command, arguments);
    command.add_option("--seed", arguments.options.seed, help(Text::tr("The same seed gives the same fleet")));
    command
        .add_option("--profile", arguments.profile,
                    help(Text::tr("Follow the draft, Cisco's agent or one of its ports")))
        ->check(CLI::IsMember(profilesByName()));
    const CLI::Validator isPath = validator([](const QString& text) -> Result<> {
        if (text.startsWith('/') && !text.endsWith('/'))
            return {};
        return fail(Text::tr("“%1” is not a path such as /csmp.").arg(text));
    });
    command.add_option("--base-path", arguments.options.managerBasePath, help(Text::tr("The service's base path")))
        ->type_name("PATH")
        ->check(isPath);
    command
        .add_option("--device-base-path", arguments.options.deviceBasePath, help(Text::tr("The devices' base path")))
        ->type_name("PATH")
        ->check(isPath);
    command
        .add_option("--power-cut", arguments.powerCut,
                    help(Text::tr("After this time one branch loses its power for as long")))
        ->type_name("DURATION")
        ->check(isDuration());
    command.add_flag("--all-nodes", arguments.options.allNodesHearMulticast,
                     help(Text::tr("Devices that join no group hear multicast too")));
    command.add_option("--key", arguments.keyFile, help(Text::tr("The service's public key, from `key export`")))
        ->type_name("FILE");
    command
        .add_option("--register-min", arguments.registerMin,
                    help(Text::tr("The first registration interval, in seconds")))
        ->check(CLI::Range(1, 3600));
}

} // namespace meshdeck::cli
