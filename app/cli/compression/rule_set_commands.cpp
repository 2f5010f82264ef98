#include "app/cli/compression/compression.h"
#include "app/cli/framework/command.h"
#include "app/cli/framework/selection.h"
#include "models/base/files.h"
#include "models/views/compression_format.h"

namespace meshdeck::cli {

namespace {

struct RuleSetArguments {
    std::string name;
    std::string file;
    bool replaces = false;
    SelectionArguments devices;
    std::string group;
    bool isDefault = false;
};

Result<> listRuleSets(Invocation& invocation)
{
    return invocation.call(api::ListRuleSets()).map([&](const api::ListRuleSets::Reply& reply) {
        TextTable table({Text::tr("NAME"), Text::tr("RULES"), Text::tr("FOR")});
        for (const api::RuleSetSummary& set : reply.sets())
            table.add({toText(set.name()), QString::number(set.rules()), views::usersOf(set)});
        if (invocation.json)
            printJson(toJsonArray(reply.sets()));
        else
            table.print();
    });
}

Result<> saveRuleSet(Invocation& invocation, const RuleSetArguments& arguments)
{
    return readFile(arguments.file, schc::RuleSet::maxFileSize).and_then([&](const std::string& content) {
        api::SaveRuleSet request;
        request.set_name(toText(arguments.name).toStdString());
        request.set_content(content);
        request.set_replace(arguments.replaces);
        return callAndPrintCounts(invocation, request);
    });
}

Result<> exportRuleSet(Invocation& invocation, const RuleSetArguments& arguments)
{
    api::GetRuleSet request;
    request.set_name(toText(arguments.name).toStdString());
    return invocation.call(request).and_then([&](const auto& reply) {
        return writeWholeFile(toText(arguments.file), QByteArray::fromStdString(reply.content()));
    });
}

Result<> assignRuleSet(Invocation& invocation, const RuleSetArguments& arguments)
{
    return arguments.devices.resolve(invocation).and_then([&](const api::Selection& devices) {
        api::AssignRuleSet request;
        request.set_name(toText(arguments.name).toStdString());
        if (arguments.isDefault)
            request.set_as_default(true);
        else if (!arguments.group.empty())
            request.set_group(toText(arguments.group).toStdString());
        else
            *request.mutable_devices() = devices;
        return callAndPrintCounts(invocation, request);
    });
}

Result<> showSavings(Invocation& invocation)
{
    return invocation.call(api::GetSavings()).map([&](const api::GetSavings::Reply& reply) {
        if (invocation.json) {
            printJson(messageToJson(reply));
            return;
        }
        printLine(views::summaryOf(reply));
        for (const auto& [title, savings] :
             {std::pair(Text::tr("RULE"), &reply.rules()), {Text::tr("DEVICE"), &reply.devices()}}) {
            TextTable table(QStringList{title, Text::tr("NAME")} +
                            views::savingHeader().join('|').toUpper().split('|'));
            for (const api::Saving& saving : *savings)
                table.add(views::rowOf(saving).cells);
            if (!savings->empty())
                table.print();
        }
        if (reply.failures() > 0)
            printNote(views::failuresOf(reply));
    });
}

void declareUsers(CLI::App& command, RuleSetArguments& arguments)
{
    arguments.devices.declare(command, false);
    command.add_option("--group", arguments.group, help(Text::tr("A configuration group")));
    command.add_flag("--default", arguments.isDefault, help(Text::tr("Every device that has no other set")));
    command.parse_complete_callback([&arguments] {
        const SelectionArguments& devices = arguments.devices;
        const std::array given{!devices.eids.empty() || devices.filter || !devices.view.empty(),
                               !arguments.group.empty(), arguments.isDefault};
        if (std::ranges::count(given, true) != 1)
            throw CLI::RequiredError(help(Text::tr("One of devices, --group and --default")));
    });
}

} // namespace

void addRuleSetCommands(Commands& commands, CLI::App& schc)
{
    commands.add(schc, "list", Text::tr("List the service's rule sets"), listRuleSets);
    auto [save, saved] = commands.add(schc, "save", Text::tr("Give the service a rule file as a set"), saveRuleSet);
    save.add_option("name", saved.name)->required();
    save.add_option("--rules", saved.file)->type_name("FILE")->required();
    save.add_flag("--replace", saved.replaces, help(Text::tr("Also if there is a set of that name")));

    auto [write, written] = commands.add(schc, "export", Text::tr("Write a set to a file"), exportRuleSet);
    write.add_option("name", written.name)->required();
    write.add_option("--out", written.file)->type_name("FILE")->required();

    auto [remove, removed] =
        commands.add<api::RemoveRuleSet>(schc, "remove", Text::tr("Remove a set"), callAndPrintCounts);
    remove.add_option("name", *removed.mutable_name())->required();

    auto [assign, assigned] =
        commands.add(schc, "assign", Text::tr("Say which devices compress with a set"), assignRuleSet);
    assign.add_option("name", assigned.name)->required();
    declareUsers(assign, assigned);
    auto [unassign, unassigned] = commands.add(schc, "unassign", Text::tr("Take that back"), assignRuleSet);
    declareUsers(unassign, unassigned);
    commands.add(schc, "savings", Text::tr("Show what compression has saved, by rule and device"), showSavings);
}

} // namespace meshdeck::cli
