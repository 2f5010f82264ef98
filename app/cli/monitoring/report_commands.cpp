#include "app/cli/framework/selection.h"
#include "app/cli/monitoring/monitoring.h"
#include "app/cli/monitoring/period_arguments.h"
#include "models/api/reports.pb.h"

#include <QLocale>

namespace meshdeck::cli {
namespace {

struct AvailabilityArguments {
    std::string by = "all";
    SelectionArguments devices;
    api::GetAvailability request;
};

void printAvailability(const api::GetAvailability::Reply& reply, const QString& by)
{
    TextTable table({by.toUpper(), Text::tr("DEVICES"), Text::tr("AVAILABILITY"), Text::tr("DOWN, IN ALL")});
    for (const api::GetAvailability::Row& row : reply.rows()) {
        table.add({row.key().empty() ? "–" : toText(row.key()), formatCount(row.devices()),
                   QLocale().toString(100 * row.availability(), 'f', 3) + '%',
                   formatDuration(Seconds(std::llround(row.down_s())))});
    }
    table.print();
}

Result<> reportAvailability(Invocation& invocation, const AvailabilityArguments& arguments)
{
    api::GetAvailability request = arguments.request;
    request.set_by(
        static_cast<api::GetAvailability::By>(api::GetAvailability::By_descriptor()
                                                  ->FindValueByName(toText(arguments.by).toUpper().toStdString())
                                                  ->number()));
    const auto selection = arguments.devices.resolve(invocation);
    if (!selection)
        return fail(selection);
    request.set_filter(selection->filter());
    return invocation.call(request).map([&](const api::GetAvailability::Reply& reply) {
        if (invocation.json)
            printJson(toJsonArray(reply.rows()));
        else
            printAvailability(reply, toText(arguments.by));
        printNote(Text::tr("The service was watching for %1 of the %2.")
                      .arg(formatDuration(Duration(reply.watched_ms())),
                           formatDuration(Duration(reply.to_ms() - reply.from_ms()))));
        if (reply.left_out() > 0)
            printNote(Text::tr("Rows that are no worse than these, and are left out: %1.")
                          .arg(formatCount(reply.left_out())));
    });
}

} // namespace

void addReportCommands(Commands& commands)
{
    CLI::App& report = commands.group("report", Text::tr("Reports on a period"));
    auto [command, given] = commands.add(
        report, "availability", Text::tr("The share of the time in which devices were not Down"), reportAvailability);
    command.add_option("--by", given.by)->check(CLI::IsMember({"all", "pan", "group", "label", "firmware", "device"}));
    addPeriodOptions(command, given.request);
    given.devices.declare(command, false, false);
}

} // namespace meshdeck::cli
