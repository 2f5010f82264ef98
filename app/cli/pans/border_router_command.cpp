#include "app/cli/pans/pans.h"
#include "app/cli/pans/wsbrd.h"
#include "app/net/termination.h"

namespace meshdeck::cli {
namespace {

struct BorderRouterArguments {
    std::string bus = "system";
    std::string interval = "1m";
    bool once = false;
};

/// Gives a line that says what was reported.
Result<QString> reportOnce(Invocation& invocation, Wsbrd& wsbrd, bool printsJson)
{
    const auto report = wsbrd.read();
    if (!report)
        return fail(report);
    const auto reply = invocation.call(*report);
    if (!reply)
        return fail(reply);
    if (const Result<> joined = wsbrd.forward(IpAddress::parse(toText(reply->multicast()))); !joined)
        return fail(joined);
    if (printsJson)
        printJson(messageToJson(*reply));
    return Text::tr("PAN %1: %Ln node(s), of which %2 never registered.", nullptr, static_cast<int>(reply->nodes()))
        .arg(QString::number(report->pan()), formatCount(reply->unregistered()));
}

Result<> feedService(Invocation& invocation, const BorderRouterArguments& arguments)
{
    // Without it, the command would start a service of its own whenever the real one is stopped, and lock that out.
    if (invocation.remote.address.empty())
        return fail(Text::tr("Name the service with --connect, also if it runs on this machine."));
    const Duration interval = parseDuration(toText(arguments.interval)).value_or(Duration());
    if (interval < 1s || interval > 5min)
        return fail(Text::tr("The interval must be from 1 second to 5 minutes."));
    Wsbrd wsbrd(toText(arguments.bus));

    bool isStopped = false;
    const net::TerminationWatch termination([&] { isStopped = true; });
    for (QString lastLine; !isStopped;) {
        if (Result<> ready = wsbrd.checkBus().and_then([&] { return invocation.reconnect(); }); !ready)
            return ready;
        const Result<QString> line = reportOnce(invocation, wsbrd, invocation.json && arguments.once);
        if (!line && (arguments.once || line.error().code == ErrorCode::Denied))
            return fail(line);
        if (const QString text = line ? *line : line.error().message; text != lastLine) {
            printNote(text);
            lastLine = text;
        }
        if (arguments.once)
            break;
        for (const QDeadlineTimer next(interval); !isStopped && !next.hasExpired();)
            waitFor(200ms);
    }
    return {};
}

} // namespace

void addBorderRouterCommand(Commands& commands)
{
    auto [command, given] =
        commands.add(commands.program(), "border-router",
                     Text::tr("Run beside wsbrd, and tell the service its routing graph"), feedService);
    command.add_option("--bus", given.bus, help(Text::tr("system, session, or the address of a D-Bus")))
        ->type_name("BUS");
    command.add_option("--interval", given.interval, help(Text::tr("Between two reports, up to 5m")))
        ->type_name("DURATION")
        ->check(isDuration());
    command.add_flag("--once", given.once, help(Text::tr("Report once, and end")));
}

} // namespace meshdeck::cli
