#include "app/cli/framework/selection.h"
#include "app/cli/monitoring/monitoring.h"
#include "app/cli/monitoring/period_arguments.h"
#include "models/api/reports.pb.h"
#include "models/documents/documents.h"
#include "models/views/incident_format.h"

#include <QLocale>

namespace meshdeck::cli {
namespace {

struct AvailabilityArguments {
    std::string pdf;
    std::string csv;
    SelectionArguments devices;
    api::GetAvailability request;
};

Result<> reportAvailability(Invocation& invocation, const AvailabilityArguments& arguments)
{
    api::GetAvailability request = arguments.request;
    const auto selection = arguments.devices.resolve(invocation);
    if (!selection)
        return fail(selection);
    request.set_filter(selection->filter());
    request.set_map(!arguments.pdf.empty());
    const auto report = invocation.call(request);
    if (!report)
        return fail(report);
    if (Result<> saved =
            arguments.pdf.empty() ? Result<>() : saveFile(arguments.pdf, documents::reportPdf(request, *report));
        !saved)
        return saved;
    if (Result<> saved = arguments.csv.empty() ? Result<>() : saveFile(arguments.csv, documents::reportCsv(*report));
        !saved)
        return saved;

    printRows(invocation, report->rows(), views::availabilityColumns(request.by()), views::availabilityRow);
    if (!invocation.json) {
        printLine({});
        printFacts(views::reportFigures(*report));
    }
    printNote(views::uncountedTimeText(*report));
    if (report->left_out() > 0)
        printNote(
            Text::tr("Rows that are no worse than these, and are left out: %1.").arg(formatCount(report->left_out())));
    return {};
}

} // namespace

void addReportCommands(Commands& commands)
{
    CLI::App& report = commands.group("report", Text::tr("Reports on a period"));
    auto [command, given] = commands.add(
        report, "availability", Text::tr("The share of the time in which devices were available"), reportAvailability);
    addEnumOption(command, "--by", given.request, &api::GetAvailability::set_by);
    addDocumentOptions(command, given.pdf, given.csv);
    addPeriodOptions(command, given.request);
    given.devices.declare(command, false, false);
}

} // namespace meshdeck::cli
