#include "app/cli/administration/administration.h"
#include "app/cli/framework/command.h"
#include "models/api/phrases.h"
#include "models/api/service.pb.h"

namespace meshdeck::cli {
namespace {

template <typename Request>
Result<> callAndPrintSettings(Invocation& invocation, const Request& request)
{
    return invocation.call(request).map([&](const auto& reply) {
        TextTable table;
        for (const api::Setting& setting : reply.settings())
            table.add({toText(setting.name()), toText(setting.value())});
        if (invocation.json)
            printJson(toJsonArray(reply.settings()));
        else
            table.print();
    });
}

Result<> setSettings(Invocation& invocation, const std::vector<std::string>& assignments)
{
    api::ChangeSettings request;
    *request.mutable_settings() = settingsFrom(assignments);
    return callAndPrintSettings(invocation, request);
}

Result<> describeSettings(Invocation& invocation)
{
    const auto reply = invocation.call(api::DescribeSettings());
    if (!reply)
        return fail(reply);
    if (invocation.json) {
        printJson(toJsonArray(reply->settings()));
        return {};
    }
    for (const api::DescribeSettings::Declaration& setting : reply->settings()) {
        printLine(Text::tr("%1 (by default %2)")
                      .arg(toText(setting.name() + '=' + setting.accepts()), toText(setting.by_default())));
        printLine("    " + api::toString(setting.label()) + ": " + api::toString(setting.help()));
    }
    return {};
}

} // namespace

void addSettingsCommands(Commands& commands)
{
    CLI::App& group = commands.group("settings", Text::tr("Show or change the stored settings"));
    commands.add(group, "list", Text::tr("Show the settings in force"),
                 [](Invocation& invocation) { return callAndPrintSettings(invocation, api::GetSettings()); });
    commands.add(group, "describe", Text::tr("Explain each setting, with its range and default"), describeSettings);
    auto [set, assignments] = commands.add(group, "set", Text::tr("Change and store settings"), setSettings);
    set.add_option("settings", assignments)->type_name("NAME=VALUE")->required()->check(isAssignment());
}

} // namespace meshdeck::cli
