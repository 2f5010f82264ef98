#include "app/cli/administration/administration.h"
#include "app/cli/compression/compression.h"
#include "app/cli/configuration/configuration.h"
#include "app/cli/devices/devices.h"
#include "app/cli/directory/directory.h"
#include "app/cli/firmware/firmware.h"
#include "app/cli/framework/command.h"
#include "app/cli/framework/output.h"
#include "app/cli/incidents/incidents.h"
#include "app/cli/map/map.h"
#include "app/cli/monitoring/monitoring.h"
#include "app/cli/notifications/notifications.h"
#include "app/cli/observe/observe.h"
#include "app/cli/pans/pans.h"
#include "app/cli/paths/paths.h"
#include "app/cli/security/security.h"
#include "app/cli/simulation/simulation.h"
#include "app/cli/traffic/traffic.h"
#include "translations/translations.h"

#include "app/cli/fields/fields.h"
#include <QGuiApplication>

namespace meshdeck::cli {
namespace {

Exit runProgram(int argc, char** argv)
{
    Invocation invocation;
    CLI::App program(help(Text::tr("Manages fleets of CSMP devices: the service, the simulator, and every operation of "
                                   "the console as a command.")),
                     "meshdeck-cli");
    program.fallthrough();
    program.set_version_flag("--version", "meshdeck-cli " MESHDECK_VERSION);
    program.add_option("--data", invocation.dataDirectory, help(Text::tr("The data directory")))->type_name("DIR");
    CLI::Option* remote =
        program.add_option("--connect", invocation.remote.address, help(Text::tr("A service on another machine")))
            ->type_name("ADDR")
            ->excludes("--data");
    program
        .add_option("--token-file", invocation.remote.tokenFile,
                    help(Text::tr("Holds the token for it, in place of MESHDECK_TOKEN")))
        ->type_name("FILE")
        ->needs(remote);
    program.add_option("--pin", invocation.remote.pin, help(Text::tr("The SHA-256 of its certificate")))
        ->type_name("HEX")
        ->needs(remote);
    program
        .add_option("--ca", invocation.remote.authorityFile,
                    help(Text::tr("The authority that has signed its certificate")))
        ->type_name("FILE")
        ->needs(remote)
        ->excludes("--pin");
    program.add_flag("--json", invocation.json, help(Text::tr("Print one JSON document")));

    Commands commands(program);
    for (const auto add :
         {addServeCommand, addStopCommand, addSimulateCommand, addStatusCommand, addSettingsCommands, addKeyCommands})
        add(commands);
    CLI::App& devices = commands.group("devices", Text::tr("List, import, edit and command devices"));
    for (const auto add : {addDeviceCommands, addInventoryCommands, addFileCommands, addJobCommands,
                           addTimelineCommands, addGroupCommands})
        add(commands, devices);
    for (const auto add : {addNamedFilterCommands, addHistoryCommand,  addReportCommands,       addMonitoringCommands,
                           addIncidentCommands,    addSilenceCommands, addNotificationCommands, addPanCommands,
                           addBorderRouterCommand, addAreaCommands,    addFieldCommands,        addDashboardCommands,
                           addFirmwareCommands,    addProfileCommands, addRolloutCommands,      addPathCommands,
                           addCredentialCommands,  addObserveCommands, addResourceCommands,     addRollCallCommands,
                           addDirectoryCommands,   addTrafficCommands, addCodecCommands,        addDeploymentCommands,
                           addStorageCommands,     addUsageCommands})
        add(commands);

    try {
        program.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        if (error.get_exit_code() == 0)
            return static_cast<Exit>(program.exit(error));
        printNote("meshdeck-cli: " + QString::fromUtf8(error.what()));
        printNote(Text::tr("Add --help for the commands and options."));
        return Exit::WrongUsage;
    }
    if (!commands.chosen()) {
        std::cerr << program.help();
        return Exit::WrongUsage;
    }
    Result<> result = commands.chosen()(invocation);
    if (result && (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) && errno != EPIPE)
        result = fail(ErrorCode::Unavailable, Text::tr("The output cannot be written: %1.").arg(net::systemError()));
    if (!result)
        printNote("meshdeck-cli: " + result.error().message);
    return result ? Exit::Done : Exit::Failed;
}

} // namespace
} // namespace meshdeck::cli

// NOLINTNEXTLINE(bugprone-exception-escape): CLI11 throws here only if a command is declared wrongly.
int main(int argc, char** argv)
{
    meshdeck::preferUtf8();
    // A PDF needs fonts, and so a GUI application, though no display. Other commands start sooner without.
    const bool mayMakePdf = std::any_of(
        argv, argv + argc, [](std::string_view word) { return word == "serve" || word.starts_with("--pdf"); });
    std::array<std::string, 2> platform{"-platform", "offscreen"};
    std::array<char*, 4> ownArguments{argv[0], platform[0].data(), platform[1].data()};
    int ownCount = mayMakePdf ? 3 : 1;
    // Qt looks for Wayland also when it is off screen, and warns on a server, which has no runtime directory.
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& text) {
        if (!text.startsWith("QStandardPaths"))
            meshdeck::cli::printNote(text);
    });
    const std::unique_ptr<QCoreApplication> application =
        mayMakePdf ? std::make_unique<QGuiApplication>(ownCount, ownArguments.data())
                   : std::make_unique<QCoreApplication>(ownCount, ownArguments.data());
    qInstallMessageHandler(nullptr);
    meshdeck::installTranslations();
    return static_cast<int>(meshdeck::cli::runProgram(argc, argv));
}
