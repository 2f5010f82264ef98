#include "app/cli/devices/devices.h"
#include "app/cli/framework/command.h"
#include "models/api/devices.pb.h"
#include "models/base/eui64.h"
#include "models/base/time.h"

namespace meshdeck::cli {
namespace {

struct AddArguments {
    std::string eid;
    std::string name;
    std::vector<std::string> labels;
    bool update = false;
};

Result<> addDevice(Invocation& invocation, const AddArguments& arguments)
{
    api::AddDevices request;
    request.set_update(arguments.update);
    api::AddDevices::Entry& entry = *request.add_devices();
    entry.set_eid(arguments.eid);
    entry.set_name(toText(arguments.name).toStdString());
    for (const std::string& label : arguments.labels)
        entry.add_labels(toText(label).toStdString());
    return callAndPrintCounts(invocation, request);
}

Result<> removeDevices(Invocation& invocation, const std::vector<std::string>& eids)
{
    api::RemoveDevices request;
    for (const std::string& eid : eids)
        request.add_eids(Eui64::parse(eid)->value);
    return callAndPrintCounts(invocation, request);
}

Result<> admitDevices(Invocation& invocation, const std::vector<std::string>& eids)
{
    api::AdmitDevices request;
    for (const std::string& eid : eids)
        request.add_eids(eid);
    return callAndPrintCounts(invocation, request);
}

Result<> listWaiting(Invocation& invocation)
{
    return invocation.call(api::ListWaiting()).map([&](const api::ListWaiting::Reply& reply) {
        TextTable table({"EID", Text::tr("MODEL"), Text::tr("FIRMWARE"), Text::tr("ADDRESS"), Text::tr("ASKED"),
                         Text::tr("ATTEMPTS")});
        for (const api::ListWaiting::Applicant& device : reply.devices())
            table.add({toText(device.eid()), toText(device.model()), toText(device.firmware()),
                       toText(device.address()), formatRelative(fromUnixMillis(device.last_asked_ms()), wallClock()),
                       formatCount(device.attempts())});
        if (invocation.json)
            printJson(toJsonArray(reply.devices()));
        else
            table.print();
        if (reply.pushed_out() > 0)
            printNote(Text::tr("The list is full. Requests dropped from it: %1.").arg(formatCount(reply.pushed_out())));
    });
}

} // namespace

void addInventoryCommands(Commands& commands, CLI::App& devices)
{
    auto [add, arguments] = commands.add(devices, "add", Text::tr("Put a device in the inventory"), addDevice);
    add.add_option("eid", arguments.eid)->required()->check(isEid());
    add.add_option("--name", arguments.name);
    add.add_option("--label", arguments.labels, help(Text::tr("Can be repeated")))
        ->delimiter(',')
        ->allow_extra_args(false);
    add.add_flag("--update", arguments.update, help(Text::tr("If it is there already, replace its name and labels")));

    auto [remove, removed] =
        commands.add(devices, "remove", Text::tr("Take devices out of the inventory"), removeDevices);
    remove.add_option("eid", removed)->required()->check(isEid());

    commands.add(devices, "waiting", Text::tr("List the devices pending approval"), listWaiting);
    auto [admit, admitted] =
        commands.add(devices, "admit", Text::tr("Admit devices that are pending approval"), admitDevices);
    admit.add_option("eid", admitted)->required()->check(isEid());
}

} // namespace meshdeck::cli
