#include "app/cli/devices/devices.h"
#include "app/cli/framework/command.h"
#include "models/views/profile_format.h"

namespace meshdeck::cli {
namespace {

struct ProfileArguments {
    std::string name;
    std::vector<std::string> assignments;
};

/// Empty if there is none with that name.
Result<std::optional<api::DeviceProfile>> findProfile(Invocation& invocation, const std::string& name)
{
    const auto reply = invocation.call(api::ListProfiles());
    if (!reply)
        return fail(reply);
    for (const api::DeviceProfile& profile : reply->profiles()) {
        if (toText(profile.name()).compare(toText(name).trimmed(), Qt::CaseInsensitive) == 0)
            return profile;
    }
    return std::nullopt;
}

Result<> listProfiles(Invocation& invocation)
{
    const auto reply = invocation.call(api::ListProfiles());
    if (!reply)
        return fail(reply);
    if (invocation.json) {
        printJson(toJsonArray(reply->profiles()));
        return {};
    }
    TextTable table({Text::tr("NAME"), Text::tr("DEVICES"), Text::tr("BUILT IN"), Text::tr("MATCHES")});
    for (const api::DeviceProfile& profile : reply->profiles())
        table.add({toText(profile.name()), formatCount(profile.devices()), views::valueOf(profile, "built_in"),
                   views::matchOf(profile)});
    table.print();
    return {};
}

Result<> showProfile(Invocation& invocation, const ProfileArguments& arguments)
{
    const auto found = findProfile(invocation, arguments.name);
    if (!found)
        return fail(found);
    if (!*found)
        return fail(ErrorCode::NotFound, Text::tr("There is no profile “%1”.").arg(toText(arguments.name)));
    if (invocation.json) {
        printJson(messageToJson(**found));
        return {};
    }
    TextTable table;
    for (const views::ProfileField& field : views::profileFields())
        table.add({field.key, views::valueOf(**found, field.key), field.help});
    table.print();
    return {};
}

Result<> setProfile(Invocation& invocation, const ProfileArguments& arguments)
{
    const auto found = findProfile(invocation, arguments.name);
    if (!found)
        return fail(found);
    api::SaveProfile request;
    api::DeviceProfile& profile = *request.mutable_profile();
    profile = found->value_or(api::DeviceProfile());
    profile.set_name(toText(arguments.name).toStdString());
    profile.clear_built_in();
    profile.clear_devices();
    for (const api::Setting& setting : settingsFrom(arguments.assignments)) {
        if (auto set = views::setValue(profile, toText(setting.name()), toText(setting.value())); !set)
            return set;
    }
    if (const auto saved = invocation.call(request); !saved)
        return fail(saved);
    return showProfile(invocation, arguments);
}

Result<> removeProfile(Invocation& invocation, const ProfileArguments& arguments)
{
    api::RemoveProfile request;
    request.set_name(toText(arguments.name).toStdString());
    if (const auto removed = invocation.call(request); !removed)
        return fail(removed);
    return listProfiles(invocation);
}

} // namespace

void addProfileCommands(Commands& commands)
{
    CLI::App& group =
        commands.group("profiles", Text::tr("What each kind of device does, and so what is safe to send it"));
    commands.add(group, "list", Text::tr("List the profiles, in the order in which they are tried"), listProfiles);
    const auto add = [&](const std::string& name, const QString& description, auto* run) {
        auto added = commands.add(group, name, description, run);
        added.first.add_option("name", added.second.name)->required();
        return added;
    };
    add("show", Text::tr("Show a profile's values"), showProfile);
    auto [set, arguments] =
        add("set", Text::tr("Add or change a profile; a new one begins as the cautious one"), setProfile);
    set.add_option("values", arguments.assignments)->type_name("KEY=VALUE")->required()->check(isAssignment());
    add("remove", Text::tr("Remove a profile, or your changes to one that is built in"), removeProfile);
}

} // namespace meshdeck::cli
