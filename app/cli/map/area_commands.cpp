#include "app/cli/map/map.h"

#include "models/views/map_format.h"

namespace meshdeck::cli {
namespace {

struct AreaImportArguments {
    std::string file;
    std::string nameProperty;
};

Result<> importAreas(Invocation& invocation, const AreaImportArguments& arguments)
{
    const auto file = geo::readAreaFile(toText(arguments.file), toText(arguments.nameProperty));
    if (!file)
        return fail(file);
    api::SaveAreas request;
    request.mutable_areas()->Assign(file->areas.begin(), file->areas.end());
    return invocation.call(request).map([&](const api::SaveAreas::Reply& reply) {
        if (invocation.json)
            printJson(messageToJson(reply));
        else
            printLine(views::importedAreasText(reply));
        for (const QString& warning : views::importedAreasWarnings(*file, reply))
            printNote(warning);
    });
}

Result<> printAreas(Invocation& invocation)
{
    return invocation.call(api::ListAreas()).map([&](const api::ListAreas::Reply& reply) {
        printRows(invocation, reply.areas(), views::areaColumns(), views::areaRow);
    });
}

} // namespace

void addAreaCommands(Commands& commands)
{
    CLI::App& areas = commands.group("areas", Text::tr("Named places, for filters such as area:harbour"));
    commands.add(areas, "list", Text::tr("List the areas, and count their devices"), printAreas);
    auto [command, arguments] =
        commands.add(areas, "import", Text::tr("Add or replace areas from GeoJSON"), importAreas);
    command.add_option("file", arguments.file)->required();
    addTextOption(command, "--name-property", arguments.nameProperty, Text::tr("The property that holds the names"));
    addCommandWithName<api::RemoveArea>(commands, areas, "remove", Text::tr("Delete an area"));
}

} // namespace meshdeck::cli
