#include "app/cli/fields/fields.h"
#include "models/base/files.h"
#include "models/dashboards/dashboards.h"
#include <QJsonDocument>

namespace meshdeck::cli {
namespace {

struct DashboardArguments {
    std::string file;
    std::string name;
};

Result<> listDashboards(Invocation& invocation)
{
    return invocation.call(api::ListDashboards()).map([&](const api::ListDashboards::Reply& reply) {
        printRows(invocation, reply.dashboards(), {Text::tr("Name"), Text::tr("Panels")},
                  [](const api::Dashboard& dashboard) {
                      return views::Fact{{toText(dashboard.name()), QString::number(dashboard.panels_size())}};
                  });
    });
}

Result<> exportDashboard(Invocation& invocation, const std::string& name)
{
    const auto listed = invocation.call(api::ListDashboards());
    if (!listed)
        return fail(listed);
    for (const api::Dashboard& dashboard : listed->dashboards()) {
        if (toText(dashboard.name()).compare(toText(name), Qt::CaseInsensitive) == 0) {
            printJson(QJsonDocument::fromJson(dashboards::toFile(dashboard)).object());
            return {};
        }
    }
    return fail(ErrorCode::NotFound, Text::tr("There is no dashboard “%1”.").arg(toText(name)));
}

Result<> importDashboard(Invocation& invocation, const DashboardArguments& arguments)
{
    const auto dashboard =
        readWholeFile(toText(arguments.file), dashboards::maxFileSize).and_then(dashboards::fromFile);
    if (!dashboard)
        return fail(dashboard);
    api::SaveDashboard request;
    *request.mutable_dashboard() = *dashboard;
    if (!arguments.name.empty())
        request.mutable_dashboard()->set_name(arguments.name);
    return callQuietly(invocation, request);
}

} // namespace

void addDashboardCommands(Commands& commands)
{
    CLI::App& group = commands.group("dashboards", Text::tr("List, export and import dashboards"));
    commands.add(group, "list", Text::tr("List them"), listDashboards);
    auto [exporting, name] = commands.add(group, "export", Text::tr("Print one as JSON"), exportDashboard);
    addTextOption(exporting, "name", name)->required();
    auto [importing, given] =
        commands.add(group, "import", Text::tr("Add or replace one from such a file"), importDashboard);
    importing.add_option("file", given.file)->required();
    addTextOption(importing, "--name", given.name, Text::tr("In place of the name in the file"));
    addCommandWithName<api::RemoveDashboard>(commands, group, "remove",
                                             Text::tr("Delete one, or reset one that comes with Meshdeck"));
}

} // namespace meshdeck::cli
