#include "app/cli/firmware/firmware.h"
#include "app/cli/firmware/rollout_output.h"
#include "app/cli/framework/command.h"
#include "app/cli/framework/output.h"
#include "models/base/bytes.h"
#include "models/base/calendar.h"
#include "models/documents/documents.h"
#include "models/views/health_format.h"
#include "models/views/rollout_format.h"

namespace meshdeck::cli {

namespace {

struct RolloutArguments {
    std::uint32_t id = 0;
    api::ControlRollout::Action action{};
    std::string time = "now";
    std::string state;
    std::string pdf;
    bool csv = false;
    bool wait = false;
};

template <typename Request>
Request requestFor(const RolloutArguments& arguments)
{
    Request request;
    request.set_id(arguments.id);
    return request;
}

Result<> listRollouts(Invocation& invocation)
{
    return invocation.call(api::ListRollouts()).map([&](const api::ListRollouts::Reply& reply) {
        TextTable table({"ID", Text::tr("NAME"), Text::tr("STATE"), Text::tr("DEVICES"), Text::tr("SUCCEEDED"),
                         Text::tr("FAILED"), Text::tr("STATUS")});
        for (const api::Rollout& rollout : reply.rollouts())
            table.add({QString::number(rollout.id()), toText(rollout.plan().name()), views::stateName(rollout),
                       formatCount(rollout.devices().total()), formatCount(rollout.devices().succeeded()),
                       formatCount(rollout.devices().failed()), views::statusOf(rollout, wallClock())});
        if (invocation.json)
            printJson(toJsonArray(reply.rollouts()));
        else
            table.print();
    });
}

void printHealth(const api::Health& health)
{
    printLine(views::healthText(health));
    if (health.updated() == 0)
        return;
    TextTable table(views::healthColumns().join('|').toUpper().split('|'));
    for (const api::Health::Measure& measure : health.measures())
        table.add(views::healthRow(measure).cells);
    table.print();
}

Result<> saveRolloutPdf(Invocation& invocation, const RolloutArguments& arguments)
{
    const auto shown = invocation.call(requestFor<api::GetRollout>(arguments));
    if (!shown)
        return fail(shown);
    const auto failed = invocation.call(documents::failuresRequest(arguments.id));
    if (!failed)
        return fail(failed);
    return saveFile(arguments.pdf, documents::rolloutPdf(shown->rollout(), *failed));
}

Result<> showRollout(Invocation& invocation, const RolloutArguments& arguments)
{
    if (arguments.wait)
        return connectToWait(invocation).and_then([&] { return waitForRollout(invocation, arguments.id); });
    return invocation.call(requestFor<api::GetRollout>(arguments)).map([&](const api::GetRollout::Reply& reply) {
        printRollout(invocation, reply.rollout());
        if (!invocation.json) {
            printLine({});
            printHealth(reply.rollout().health());
            printLine({});
            printFacts(views::factsOf(reply.rollout().plan()));
        }
    });
}

Result<> reportRollout(Invocation& invocation, const RolloutArguments& arguments)
{
    if (!arguments.pdf.empty())
        return saveRolloutPdf(invocation, arguments);
    auto request = requestFor<api::ListRolloutDevices>(arguments);
    request.set_limit(50'000);
    if (api::RolloutDevice::Stage stage{};
        api::RolloutDevice::Stage_Parse(toText(arguments.state).toUpper().toStdString(), &stage))
        request.set_stage(stage);
    TextTable table(
        {"EID", Text::tr("NAME"), Text::tr("WAVE"), Text::tr("STATE"), Text::tr("BEFORE"), Text::tr("REASON")});
    JsonList list;
    for (bool more = true; more; request.set_offset(request.offset() + request.limit())) {
        const auto page = invocation.call(request);
        if (!page)
            return fail(page);
        if (arguments.csv && request.offset() == 0)
            printLine(views::reportHeader());
        for (const api::RolloutDevice& device : page->devices()) {
            if (arguments.csv)
                printLine(views::reportLine(device));
            else if (invocation.json)
                list.add(messageToJson(device));
            else
                table.add({toText(device.eid()), toText(device.name()), views::waveName(device.wave()),
                           views::stageName(device.stage()), toText(device.previous_firmware()),
                           toText(device.reason())});
        }
        if (!invocation.json && !arguments.csv)
            table.print();
        more = std::cmp_equal(page->devices_size(), request.limit());
    }
    if (invocation.json && !arguments.csv)
        list.end();
    return {};
}

Result<> showBlocks(Invocation& invocation, const RolloutArguments& arguments)
{
    const auto map = invocation.call(requestFor<api::GetRollout>(arguments)).and_then([&](const auto&) {
        return invocation.call(requestFor<api::GetBlockMap>(arguments));
    });
    if (!map)
        return fail(map);
    if (invocation.json) {
        printJson(messageToJson(*map));
        return {};
    }
    TextTable table;
    for (const api::GetBlockMap::Row& row : map->rows()) {
        const ByteView cells = asBytes(row.cells());
        const std::size_t step = (cells.size() + 63) / 64;
        QString picture;
        for (std::size_t first = 0; first < cells.size(); first += step) {
            const auto [least, most] = std::ranges::minmax(cells.subspan(first, std::min(step, cells.size() - first)));
            picture += least == 255 ? '#' : (most == 0 ? '.' : '+');
        }
        table.add({toText(row.eid()), picture, QString("%1/%2").arg(row.held()).arg(map->blocks())});
    }
    table.print();
    if (map->rows().empty())
        printNote(Text::tr("Blocks are only known while a rollout runs."));
    return {};
}

Result<> controlRollout(Invocation& invocation, const RolloutArguments& arguments)
{
    if (auto connected = arguments.wait ? connectToWait(invocation) : Result<>(); !connected)
        return connected;
    auto request = requestFor<api::ControlRollout>(arguments);
    request.set_action(arguments.action);
    if (arguments.time != "now") {
        const auto time =
            invocation.call(requestFor<api::GetRollout>(arguments))
                .and_then([](const auto& reply) { return parseZone(toText(reply.rollout().plan().zone())); })
                .and_then([&](const QTimeZone& zone) { return parseTime(toText(arguments.time), zone, wallClock()); });
        if (!time)
            return fail(time);
        request.set_activate_ms(unixMillis(*time));
    }
    const auto reply = invocation.call(request);
    if (reply && arguments.wait)
        return waitForRollout(invocation, arguments.id);
    if (!reply)
        return fail(reply);
    printRollout(invocation, reply->rollout());
    const bool stops = arguments.action == api::ControlRollout::PAUSE || arguments.action == api::ControlRollout::ABORT;
    if (stops && (invocation.json || reply->rollout().state() == api::Rollout::ABORTED)) // Else its status says so.
        printNote(views::armedText(reply->rollout()));
    for (const QString& warning : views::warningsIn(*reply))
        printNote(warning);
    return {};
}

Result<> rollBack(Invocation& invocation, const RolloutArguments& arguments)
{
    return invocation.call(requestFor<api::RollBack>(arguments)).map([&](const api::RollBack::Reply& reply) {
        if (invocation.json) {
            printJson(toJsonArray(reply.rollouts()));
            return;
        }
        for (const api::Rollout& rollout : reply.rollouts())
            printRollout(invocation, rollout);
    });
}

} // namespace

void addRolloutCommands(Commands& commands)
{
    CLI::App& group = commands.group("rollout", Text::tr("Start, watch and steer firmware rollouts"));
    addRolloutStartCommand(commands, group);
    commands.add(group, "list", Text::tr("List the rollouts"), listRollouts);

    const auto add = [&](const std::string& name, const QString& description, auto* run) {
        auto added = commands.add(group, name, description, run);
        added.first.add_option("id", added.second.id)->required();
        return added;
    };
    const auto addWait = [](const auto& added) {
        added.first.add_flag("--wait", added.second.wait,
                             help(Text::tr("Show progress; fail unless every device succeeds")));
    };
    addWait(add("show", Text::tr("Show a rollout's progress and plan"), showRollout));
    add("blocks", Text::tr("Show which blocks its devices hold"), showBlocks);
    auto [report, reporting] = add("report", Text::tr("List its devices, with each failure's reason"), reportRollout);
    report.add_flag("--csv", reporting.csv, help(Text::tr("Print CSV")));
    addTextOption(report, "--pdf", reporting.pdf,
                  Text::tr("Save a summary with the verdict on its health, in place of the list"));
    report.add_option("--state", reporting.state)
        ->check(CLI::IsMember({"pending", "receiving", "ready", "activating", "succeeded", "failed", "skipped"}));

    using Action = api::ControlRollout;
    const auto addAction = [&](Action::Action action, const QString& description) {
        auto added = add(toText(Action::Action_Name(action)).toLower().toStdString(), description, controlRollout);
        added.second.action = action;
        return added;
    };
    addAction(Action::PAUSE, Text::tr("Stop sending, and cancel loads still to come"));
    addWait(addAction(Action::RESUME, Text::tr("Go on after a pause or a halt")));
    addAction(Action::ABORT, Text::tr("End it, and cancel loads still to come"));
    addWait(addAction(Action::APPROVE, Text::tr("Let the next wave begin")));
    addWait(addAction(Action::RETRY, Text::tr("Try the failed and skipped devices again")));
    addAction(Action::CLOSE, Text::tr("Stop taking in devices that match later"));
    const auto activate = addAction(Action::ACTIVATE, Text::tr("Activate now, or set another time"));
    activate.first.add_option("time", activate.second.time, help(Text::tr("In the rollout's zone")))
        ->check(isTimeOr({"now"}));
    addWait(activate);
    add("rollback", Text::tr("Abort it, and take its updated devices back to their earlier images"), rollBack);
}

} // namespace meshdeck::cli
