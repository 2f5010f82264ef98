#include "app/cli/configuration/configuration.h"
#include "app/cli/framework/output.h"
#include "app/cli/framework/selection.h"
#include "models/base/text.h"

namespace meshdeck::cli {

namespace {

struct EditArguments {
    SelectionArguments devices;
    api::EditDevices request;
};

struct GroupArguments {
    std::string name;
    std::string newName;
    std::vector<std::string> settings;
};

Result<> editSelection(Invocation& invocation, const EditArguments& arguments)
{
    return arguments.devices.resolve(invocation).and_then([&](const api::Selection& selection) {
        api::EditDevices request = arguments.request;
        *request.mutable_devices() = selection;
        return callAndPrintCounts(invocation, request);
    });
}

void printGroups(const google::protobuf::RepeatedPtrField<api::ConfigGroup>& groups)
{
    TextTable table({Text::tr("GROUP"), Text::tr("DEVICES"), Text::tr("OUT OF SYNC"), Text::tr("SETTINGS")});
    for (const api::ConfigGroup& group : groups) {
        QStringList settings;
        for (const api::Setting& setting : group.settings())
            settings << toText(setting.name() + '=' + setting.value());
        table.add(
            {toText(group.name()), formatCount(group.devices()), formatCount(group.differing()), settings.join(' ')});
    }
    table.print();
}

Result<> listGroups(Invocation& invocation)
{
    return invocation.call(api::ListGroups()).map([&](const auto& reply) {
        if (invocation.json)
            printJson(toJsonArray(reply.groups()));
        else
            printGroups(reply.groups());
    });
}

Result<> setGroup(Invocation& invocation, const GroupArguments& arguments)
{
    api::SaveGroup request;
    request.set_name(toText(arguments.name).toStdString());
    if (!arguments.newName.empty())
        request.set_new_name(toText(arguments.newName).toStdString());
    *request.mutable_settings() = settingsFrom(arguments.settings);
    return invocation.call(request).and_then([&](const auto&) { return listGroups(invocation); });
}

Result<> removeGroup(Invocation& invocation, const std::string& name)
{
    api::RemoveGroup request;
    request.set_name(toText(name).toStdString());
    return callAndPrintCounts(invocation, request);
}

} // namespace

void addGroupCommands(Commands& commands, CLI::App& devices)
{
    CLI::App& groups = commands.group("groups", Text::tr("Configuration groups"));
    commands.add(groups, "list", Text::tr("List the groups, and how many of their devices are out of sync"),
                 listGroups);
    auto [set, given] =
        commands.add(groups, "set", Text::tr("Make or change a group; an empty value unsets"), setGroup);
    set.add_option("name", given.name)->required();
    set.add_option("settings", given.settings)->type_name("NAME=VALUE")->check(isAssignment());
    set.add_option("--rename", given.newName);
    auto [remove, removed] =
        commands.add(groups, "remove", Text::tr("Remove a group; its devices go to the default one"), removeGroup);
    remove.add_option("name", removed)->required();
    addPushCommand(commands, groups);

    const auto addEdit = [&](CLI::App& parent, const std::string& name, const QString& description,
                             const std::function<void(CLI::App&, api::EditDevices&)>& prepare) {
        auto [command, arguments] = commands.add(parent, name, description, editSelection);
        prepare(command, arguments.request);
        arguments.devices.declare(command, true);
    };
    addEdit(groups, "assign", Text::tr("Put devices in a group"),
            [](CLI::App& command, auto& request) { command.add_option("name", *request.mutable_group())->required(); });
    addEdit(groups, "evict", Text::tr("Take devices out of every configuration group"),
            [](CLI::App&, auto& request) { request.set_group("none"); });
    addEdit(devices, "retire", Text::tr("Stop managing devices, but keep their records"),
            [](CLI::App&, auto& request) { request.set_retired(true); });
    addEdit(devices, "restore", Text::tr("Let retired devices register again"),
            [](CLI::App&, auto& request) { request.set_retired(false); });
    addEdit(devices, "label", Text::tr("Add and remove labels"), [](CLI::App& command, api::EditDevices& request) {
        for (const auto& [name, labels] :
             {std::pair("--add", request.mutable_add_labels()), {"--remove", request.mutable_remove_labels()}})
            command
                .add_option_function<std::vector<std::string>>(
                    name, [list = labels](const auto& texts) { list->Assign(texts.begin(), texts.end()); })
                ->delimiter(',')
                ->allow_extra_args(false);
    });
}

} // namespace meshdeck::cli
