#include "app/cli/administration/administration.h"
#include "app/cli/framework/command.h"
#include "app/net/log.h"
#include "app/net/termination.h"
#include "app/service/default_settings.h"
#include "app/simulator/demo.h"
#include "models/api/service.pb.h"
#include "models/base/listing.h"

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
        demo.emplace(invocation.hosted()->connect(service::LocalClient::Demo), [&](const Error& error) {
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
                             (status->has_metrics() ? " metrics=" + status->metrics() : "") +
                             (status->has_http() ? " http=" + status->http() : "");
    qCInfo(net::serviceLog).noquote()
        << Text::tr("Meshdeck %1 has started on the database %2.").arg(MESHDECK_VERSION, toText(status->database()));
    printLine(toText("ready listen=" + status->listening() + coap + " data=" + status->data_directory()));
    std::fflush(stdout);
    if (!stopping && result)
        loop.exec();
    qCInfo(net::serviceLog).noquote() << Text::tr("Meshdeck is stopping.");
    return result;
}

CLI::Validator isValueOf(const QString& setting)
{
    return validator([normalize = service::defaultSettings().find(setting).value()->normalize](const QString& value) {
        return normalize(value.trimmed()).map([](const QString&) {});
    });
}

} // namespace

void addServeCommand(Commands& commands)
{
    auto [command, arguments] =
        commands.add(commands.program(), "serve", Text::tr("Run the service without a window"), serve);
    for (const QString name : {"listen", "coap", "coaps", "schc", "remote", "http", "metrics", "proxy_networks",
                               "admit", "device_port", "report_interval", "heartbeat_interval"}) {
        const settings::Declaration& setting = *service::defaultSettings().find(name).value();
        const std::string flag = "--" + QString(name).replace('_', '-').toStdString();
        command
            .add_option(flag, arguments.settings[name], help(setting.label.toString() + ": " + setting.help.toString()))
            ->type_name(setting.accepts.toStdString())
            ->check(isValueOf(name));
    }
    command
        .add_option("--upstream", arguments.upstreams,
                    help(Text::tr("A resource directory to replicate, by its base URI")))
        ->type_name("URI")
        ->check(isValueOf("rd_upstreams"));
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
