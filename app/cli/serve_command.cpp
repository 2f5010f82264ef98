#include "app/cli/command.h"
#include "app/net/log.h"
#include "app/net/termination.h"
#include "app/simulator/demo.h"
#include "models/api/service.pb.h"
#include "models/base/listing.h"
#include "models/fleet/settings.h"

namespace meshdeck::cli {
namespace {

struct ServeArguments {
    std::map<QString, std::string> settings;
    bool demo = false;
    std::vector<std::string> upstreams;
    std::string database;
    std::string name;
    std::string advertised;
};

Result<> serve(Invocation& invocation, const ServeArguments& arguments)
{
    constexpr auto role = service::Options::Role::Server;
    if (!invocation.remote.address.empty())
        return fail(Text::tr("This command works on a data directory of this machine, and not with --connect."));
    service::Options options = invocation.serviceOptions(role);
    if (arguments.demo)
        options =
            simulator::Demo::serviceOptions(invocation.dataDirectory.empty() ? QString() : options.directory, role);
    for (const auto& [name, value] : arguments.settings) {
        if (!value.empty())
            options.overrides[name] = toText(value);
    }
    options.database = toText(arguments.database);
    options.name = toText(arguments.name);
    options.advertised = toText(arguments.advertised);
    for (const std::string& uri : arguments.upstreams)
        options.overrides["rd_upstreams"] += ' ' + toText(uri).replace(' ', "%20");

    net::startLog();
    QEventLoop loop;
    bool stopping = false;
    const net::TerminationWatch termination([&] {
        stopping = true;
        loop.quit();
    });
    if (auto connected = invocation.connect(options); !connected)
        return connected;
    if (!invocation.hosted())
        return fail(
            ErrorCode::Conflict,
            Text::tr("A service or console is already running on the data directory %1.").arg(options.directory));

    Result<> result;
    std::optional<simulator::Demo> demo;
    if (arguments.demo) {
        demo.emplace(invocation.hosted()->connect(), [&](const Error& error) {
            result = fail(error);
            loop.quit();
        });
    }
    // A second time if it has taken the lead just then.
    const auto status =
        invocation.call(api::GetStatus()).or_else([&](const Error&) { return invocation.call(api::GetStatus()); });
    if (!status)
        return fail(status);
    const std::string coap = (status->has_coap() ? " coap=" + status->coap() : "") +
                             (status->has_coaps() ? " coaps=" + status->coaps() : "") +
                             (status->has_schc() ? " schc=" + status->schc() : "") +
                             (status->has_remote() ? " remote=" + status->remote() : "") +
                             (status->has_metrics() ? " metrics=" + status->metrics() : "");
    qCInfo(net::serviceLog).noquote()
        << Text::tr("Meshdeck %1 has started on the database %2.").arg(MESHDECK_VERSION, toText(status->database()));
    printLine(toText("ready listen=" + status->listening() + coap + " data=" + status->data_directory()));
    std::fflush(stdout);
    if (!stopping && result)
        loop.exec();
    qCInfo(net::serviceLog).noquote() << Text::tr("Meshdeck is stopping.");
    return result;
}

} // namespace

void addServeCommand(Commands& commands)
{
    auto [command, arguments] =
        commands.add(commands.program(), "serve", Text::tr("Run the service without a window"), serve);
    const auto addSetting = [&](const QString& name, const std::string& shape, const QString& description) {
        command
            .add_option("--" + QString(name).replace('_', '-').toStdString(), arguments.settings[name],
                        help(description))
            ->type_name(shape)
            ->check(validator([name](const QString& value) {
                return fleet::Settings()
                    .with({{name, value}})
                    .map([](const auto&) {})
                    .map_error(
                        [&](const Error& error) { return Error{error.message.mid(name.size() + 2), error.code}; });
            }));
    };
    addSetting("listen", "ADDR", Text::tr("The CSMP address, as host:port or [IPv6]:port"));
    addSetting("coap", "ADDR", Text::tr("The standard CoAP endpoint: directory, published values, proxy"));
    addSetting("coaps", "ADDR", Text::tr("The same with DTLS"));
    addSetting("schc", "ADDR", Text::tr("The endpoint for devices that compress with SCHC"));
    addSetting("remote", "ADDR", Text::tr("Where consoles and commands on other machines connect"));
    addSetting("metrics", "ADDR", Text::tr("Where Prometheus reads the counters"));
    addSetting("proxy_networks", "NETWORKS", Text::tr("Where the proxy may forward to, such as 2001:db8::/32"));
    addSetting("admit", "inventory|all", Text::tr("Which devices may register"));
    addSetting("device_port", "N|source|auto", Text::tr("The port on which devices take requests"));
    addSetting("report_interval", "TIME", Text::tr("How often devices report, such as 15m"));
    addSetting("heartbeat_interval", "TIME|off", Text::tr("How often they send a heartbeat"));
    command
        .add_option("--upstream", arguments.upstreams,
                    help(Text::tr("A resource directory to replicate, by its base URI")))
        ->type_name("URI")
        ->check(validator([](const QString& uri) {
            return fleet::Settings().with({{"rd_upstreams", uri}}).map([](const auto&) {});
        }));
    command.add_flag("--demo", arguments.demo, help(Text::tr("Serve a simulated fleet of 2,000")));
    command
        .add_option("--db", arguments.database,
                    help(Text::tr("A PostgreSQL database, which the data directory then remembers")))
        ->type_name("URL")
        ->excludes("--demo");
    command.add_option("--name", arguments.name, help(Text::tr("This service's name among those on that database")))
        ->check(validator(checkTitle));
    command
        .add_option("--advertise", arguments.advertised,
                    help(Text::tr("The URL at which devices reach this service, for redirects")))
        ->type_name("URL")
        ->check(isUri());
    command.footer(help(Text::tr("These options hold for this run. `settings set` stores a setting.")));
}

} // namespace meshdeck::cli
