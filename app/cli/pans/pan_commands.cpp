#include "app/cli/framework/output.h"
#include "app/cli/framework/selection.h"
#include "app/cli/pans/pans.h"
#include "models/views/pan_format.h"

namespace meshdeck::cli {
namespace {

struct PanArguments {
    std::string pan;
    std::vector<std::string> settings;
};

Result<> printPans(Invocation& invocation)
{
    return invocation.call(api::ListPans()).map([&](const api::ListPans::Reply& reply) {
        if (invocation.json) {
            printJson(toJsonArray(reply.pans()));
            return;
        }
        TextTable table = tableWithColumns(views::panColumns());
        for (const api::Pan& pan : reply.pans())
            table.add(views::panRow(pan).cells);
        table.print();
        for (const api::Pan& pan : reply.pans()) {
            if (const QString warning = views::panWarning(pan); !warning.isEmpty())
                printNote(views::panTitle(pan) + ": " + warning);
        }
    });
}

Result<> changePan(Invocation& invocation, const PanArguments& arguments)
{
    api::SetPan request;
    request.set_pan(toText(arguments.pan).toStdString());
    *request.mutable_settings() = settingsFrom(arguments.settings);
    return invocation.call(request).and_then([&](const auto&) { return printPans(invocation); });
}

Result<> printRelays(Invocation& invocation, const std::string& pan)
{
    api::GetRelays request;
    request.set_pan(toText(pan).toStdString());
    return invocation.call(request).map([&](const api::GetRelays::Reply& reply) {
        if (reply.topology_unknown())
            printNote(Text::tr("The topology is unknown: all devices report the same parent, hops and signal."));
        if (invocation.json) {
            printJson(toJsonArray(reply.relays()));
            return;
        }
        TextTable table = tableWithColumns(views::relayColumns());
        for (const api::GetRelays::Relay& relay : reply.relays())
            table.add(views::relayRow(relay).cells);
        table.print();
    });
}

Result<> printUnregistered(Invocation& invocation, const std::string& pan)
{
    api::ListUnregistered request;
    request.set_pan(toText(pan).toStdString());
    return invocation.call(request).map([&](const api::ListUnregistered::Reply& reply) {
        if (reply.nodes().empty())
            printNote(views::whyNoneUnregistered(reply));
        if (invocation.json) {
            printJson(toJsonArray(reply.nodes()));
            return;
        }
        TextTable table = tableWithColumns(views::unregisteredColumns());
        for (const api::ListUnregistered::Node& node : reply.nodes())
            table.add(views::unregisteredRow(node).cells);
        table.print();
    });
}

} // namespace

void addPanCommands(Commands& commands)
{
    CLI::App& pans = commands.group("pans", Text::tr("The PANs: their health, airtime and settings"));
    commands.add(pans, "list", Text::tr("List the PANs"), printPans);
    auto [set, given] = commands.add(
        pans, "set", Text::tr("Set a PAN's name, radio, budget or multicast; an empty value unsets"), changePan);
    set.add_option("pan", given.pan)->required();
    set.add_option("settings", given.settings)->type_name("NAME=VALUE")->required()->check(isAssignment());
    auto [relays, pan] =
        commands.add(pans, "relays", Text::tr("Rank a PAN's relays by the devices behind them"), printRelays);
    relays.add_option("pan", pan)->required();
    auto [unregistered, joined] =
        commands.add(pans, "unregistered", Text::tr("List the nodes that have joined a PAN and never registered"),
                     printUnregistered);
    unregistered.add_option("pan", joined)->required();
}

} // namespace meshdeck::cli
