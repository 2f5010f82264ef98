#include "app/cli/framework/output.h"
#include "app/cli/monitoring/monitoring.h"
#include "app/cli/monitoring/period_arguments.h"
#include "models/api/devices.pb.h"
#include "models/api/pans.pb.h"
#include "models/base/text.h"
#include "models/views/display.h"
#include "models/views/operation_format.h"

namespace meshdeck::cli {

namespace {

struct EventArguments {
    std::string kind;
    std::string text;
    bool open = false;
    bool unacknowledged = false;
    bool audit = false;
    std::uint32_t limit = 100;
    std::uint64_t before = 0;
    api::ListEvents request;
};

std::string upperCase(const std::string& word)
{
    return toText(word).toUpper().toStdString();
}

Result<> listPans(Invocation& invocation)
{
    return invocation.call(api::ListPans()).map([&](api::ListPans::Reply reply) {
        std::stable_sort(reply.mutable_pans()->begin(), reply.mutable_pans()->end(),
                         [](const api::Pan& one, const api::Pan& other) { return one.pan() < other.pan(); });
        TextTable table({Text::tr("PAN"), Text::tr("DEVICES"), Text::tr("Network").toUpper(), "ID"});
        QJsonArray pans;
        for (const api::Pan& pan : reply.pans()) {
            if (pan.devices() == 0)
                continue;
            table.add({QString::number(pan.pan()), formatCount(pan.devices()), toText(pan.network()),
                       QString("#%1").arg(pan.id())});
            pans.append(QJsonObject{{"pan", pan.pan()},
                                    {"devices", qint64{pan.devices()}},
                                    {"network", toText(pan.network())},
                                    {"id", pan.id()}});
        }
        if (invocation.json)
            printJson(pans);
        else
            table.print();
    });
}

Result<> showMesh(Invocation& invocation, const std::string& named)
{
    const QString pan = toText(named);
    bool isPanId = false;
    api::GetMesh request;
    request.set_pan(pan.toInt(&isPanId, 0));
    if (!isPanId)
        request.set_named(pan.toStdString());
    return invocation.call(request).and_then([&](const api::GetMesh::Reply& mesh) -> Result<> {
        if (mesh.nodes().empty())
            return fail(ErrorCode::NotFound, Text::tr("No device is in PAN %1.").arg(pan));
        TextTable table({"EID", Text::tr("STATE"), "RSSI", "ETX", Text::tr("NAME")});
        std::vector<int> depths;
        for (const api::GetMesh::Node& node : mesh.nodes()) {
            depths.push_back(node.has_parent() ? depths[node.parent()] + 1 : 0);
            table.add({QString("· ").repeated(std::min(depths.back(), 40)) + toText(node.eid()),
                       views::stateName(node.state()), node.has_rssi() ? QString::number(node.rssi()) : QString(),
                       node.has_path_etx() ? QString::number(node.path_etx()) : QString(), toText(node.name())});
        }
        if (invocation.json)
            printJson(messageToJson(mesh));
        else
            table.print();
        return {};
    });
}

Result<> listEvents(Invocation& invocation, const EventArguments& arguments)
{
    api::ListEvents request = arguments.request;
    request.set_log(arguments.audit ? api::ListEvents::AUDIT
                                    : (arguments.open ? api::ListEvents::OPEN_ALARMS : api::ListEvents::EVENTS));
    if (api::Event::Kind kind{}; api::Event::Kind_Parse(upperCase(arguments.kind), &kind))
        request.set_kind(kind);
    request.set_unacknowledged(arguments.unacknowledged);
    request.set_text(toText(arguments.text).toStdString());
    request.set_limit(arguments.limit);
    if (arguments.before > 0)
        request.set_before(arguments.before);
    return invocation.call(request).map([&](const api::ListEvents::Reply& reply) {
        TextTable table({"ID", Text::tr("TIME"), arguments.audit ? Text::tr("WHO") : Text::tr("KIND"),
                         arguments.audit ? Text::tr("DEVICES") : Text::tr("STATUS"), Text::tr("WHAT")});
        for (const api::Event& event : reply.events())
            table.add({QString::number(event.id()), formatAbsolute(fromUnixMillis(event.time_ms())),
                       arguments.audit ? toText(event.user()) : views::kindName(event.kind()),
                       arguments.audit ? formatCount(event.devices()) : views::statusOf(event, wallClock()),
                       views::textOf(event)});
        if (invocation.json)
            printJson(toJsonArray(reply.events()));
        else
            table.print();
    });
}

Result<> acknowledgeEvents(Invocation& invocation, const std::vector<std::uint64_t>& ids)
{
    api::AcknowledgeEvents request;
    request.mutable_ids()->Assign(ids.begin(), ids.end());
    return callAndPrintCounts(invocation, request);
}

} // namespace

void addMonitoringCommands(Commands& commands)
{
    CLI::App& mesh = commands.group("mesh", Text::tr("The PANs and their routing trees"));
    commands.add(mesh, "list", Text::tr("List the PANs"), listPans);
    auto [show, pan] = commands.add(mesh, "show", Text::tr("Show a PAN's routing tree"), showMesh);
    show.add_option("pan", pan)->required();

    const auto addListing = [&](CLI::App& parent, const std::string& name, const QString& description) {
        auto added = commands.add(parent, name, description, listEvents);
        added.first.add_option("--text", added.second.text, help(Text::tr("Found in the text, EID or user")));
        added.first.add_option("--limit", added.second.limit, help(Text::tr("The newest this many (100)")))
            ->check(CLI::Range(1, 5000));
        added.first.add_option("--before", added.second.before, help(Text::tr("Only those before this ID")));
        addPeriodOptions(added.first, added.second.request);
        added.first.add_flag_callback(
            "--oldest-first", [&request = added.second.request] { request.set_oldest_first(true); },
            help(Text::tr("The oldest, in place of the newest")));
        return added;
    };
    CLI::App& events = commands.group("events", Text::tr("Events and alarms"));
    auto [list, wanted] = addListing(events, "list", Text::tr("List events, newest first"));
    list.add_option("--kind", wanted.kind)
        ->check(CLI::IsMember({"state", "reboot", "parent", "refused", "outage", "threshold", "service", "path",
                               "rejection", "rollout", "anomaly", "storm", "device", "power", "firmware"}));
    list.add_flag("--open", wanted.open, help(Text::tr("Only alarms that have not cleared")));
    list.add_flag("--unacknowledged", wanted.unacknowledged,
                  help(Text::tr("Only alarms that nobody has acknowledged")));
    auto [acknowledge, ids] = commands.add(events, "ack", Text::tr("Acknowledge alarms"), acknowledgeEvents);
    acknowledge.add_option("id", ids)->required();
    addListing(commands.program(), "audit", Text::tr("Who did what, when, and to how many devices")).second.audit =
        true;
}

} // namespace meshdeck::cli
