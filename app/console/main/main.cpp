#include "app/console/screenshot.h"
#include "app/net/termination.h"
#include "app/simulator/demo.h"
#include "models/base/text.h"
#include "translations/translations.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QCommandLineParser>

#include <iostream>

namespace meshdeck::console {
namespace {

enum Exit { Done = 0, Failed = 1, WrongUsage = 2 };

Exit complain(const QString& message, Exit status)
{
    std::cerr << "meshdeck: " << printable(message).toStdString() << '\n';
    return status;
}

void declareOptions(QCommandLineParser& parser)
{
    parser.setApplicationDescription(Text::tr("The console for fleets of CSMP devices."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOptions(
        {{"data", Text::tr("The data directory."), "DIR"},
         {"demo", Text::tr("Show a simulated fleet of 2,000.")},
         {"connect", Text::tr("A service on another machine."), "ADDR"},
         {"token-file", Text::tr("Holds the token for it, in place of MESHDECK_TOKEN."), "FILE"},
         {"pin", Text::tr("The SHA-256 of its certificate."), "HEX"},
         {"ca", Text::tr("The authority that has signed its certificate."), "FILE"},
         {"page",
          Text::tr(
              "The page to open: overview, incidents, map, dashboards, events, reports, devices, pans, mesh, groups, "
              "firmware, performance, observations, directory, traffic, compression or settings."),
          "NAME", "overview"},
         {"wall", Text::tr("Show this dashboard on the whole screen."), "NAME"},
         {"theme", Text::tr("light or dark, for this run."), "THEME"},
         {"screenshot", Text::tr("Save the window once the page has data, and exit."), "FILE"}});
}

/// Without a display Qt aborts. A screenshot or help text needs none, so those run off screen.
bool choosePlatform(std::span<char*> arguments)
{
    if (!qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM") || !qEnvironmentVariableIsEmpty("DISPLAY") ||
        !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
        std::ranges::count(arguments, std::string_view("-platform")) > 0)
        return true;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& message) {
        if (!message.startsWith("This plugin does not support")) // Said of every window, and harmless.
            std::cerr << message.toStdString() << '\n';
    });
    return false;
}

int runConsole(bool hasDisplay)
{
    QCommandLineParser parser;
    declareOptions(parser);
    if (!parser.parse(QApplication::arguments()))
        return complain(parser.errorText(), WrongUsage);
    parser.process(QApplication::arguments());
    if (!parser.positionalArguments().isEmpty())
        return complain(Text::tr("Unexpected argument “%1”.").arg(parser.positionalArguments().front()), WrongUsage);
    const QString theme = parser.value("theme");
    if (!QStringList{"", "light", "dark"}.contains(theme))
        return complain(Text::tr("“%1” is not a theme. The themes are light and dark.").arg(theme), WrongUsage);
    ui::applyTheme(theme.isEmpty() ? ui::savedTheme() : (theme == "dark" ? ui::Theme::Dark : ui::Theme::Light));

    const bool isRemote = parser.isSet("connect");
    if (isRemote ? parser.isSet("data") || parser.isSet("demo")
                 : parser.isSet("token-file") || parser.isSet("pin") || parser.isSet("ca"))
        return complain(Text::tr("--token-file, --pin and --ca go with --connect; --data and --demo do not."),
                        WrongUsage);
    const auto target = isRemote ? remote::Target::from(parser.value("connect"), parser.value("token-file"),
                                                        parser.value("pin"), parser.value("ca"))
                                 : remote::Target();
    if (!target)
        return complain(target.error().message, WrongUsage);
    if (isRemote && target->token.isEmpty() && parser.isSet("screenshot"))
        return complain(Text::tr("--connect needs a token, in MESHDECK_TOKEN or through --token-file."), WrongUsage);

    // With --demo, --data says where the demo runs.
    constexpr auto role = service::Options::Role::Console;
    const bool isDemo = parser.isSet("demo");
    const QString data = parser.value("data");
    Console console({isDemo || data.isEmpty() ? service::DataDirectory::defaultPath() : data, role},
                    simulator::Demo::serviceOptions(isDemo ? data : QString(), role));
    if (!console.window().showPage(parser.value("page")))
        return complain(Text::tr("There is no page “%1”. See --help for the pages.").arg(parser.value("page")),
                        WrongUsage);
    const bool takesScreenshot = parser.isSet("screenshot");
    if (!hasDisplay && !takesScreenshot)
        return complain(Text::tr("There is no display. To run without a window, use: meshdeck-cli serve"), Failed);

    QObject::connect(&console, &Console::failed, [takesScreenshot, last = QString()](const QString& why) mutable {
        if (last != why) {
            last = why;
            complain(why, Failed);
        }
        if (takesScreenshot)
            QApplication::exit(Failed);
    });
    if (takesScreenshot) {
        takeScreenshot(console, parser.value("screenshot"), [](const Result<>& saved) {
            QApplication::exit(saved ? Done : complain(saved.error().message, Failed));
        });
    }
    const net::TerminationWatch termination([] { QApplication::exit(Done); });
    console.window().show();
    if (parser.isSet("wall"))
        Q_EMIT console.navigator().showDashboardOnWall(parser.value("wall"));
    if (isRemote)
        console.openRemote(*target);
    else if (isDemo)
        console.openDemo();
    else
        console.openOwn();
    return QApplication::exec();
}

} // namespace
} // namespace meshdeck::console

int main(int argc, char** argv)
{
    meshdeck::preferUtf8();
    const bool hasDisplay = meshdeck::console::choosePlatform({argv, static_cast<std::size_t>(argc)});
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("meshdeck");
    QApplication::setApplicationName("meshdeck");
    QApplication::setApplicationVersion(MESHDECK_VERSION);
    meshdeck::installTranslations();
    return meshdeck::console::runConsole(hasDisplay);
}
