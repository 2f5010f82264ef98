#include "app/cli/configuration/configuration.h"
#include "app/cli/framework/output.h"
#include "app/cli/framework/selection.h"
#include "app/net/termination.h"
#include "models/base/text.h"
#include "models/protocol/csmp/describe.h"
#include "models/views/operation_format.h"
#include "models/views/tlv_form.h"

namespace meshdeck::cli {

namespace {

struct JobArguments {
    SelectionArguments devices;
    api::Command command;
    std::vector<std::string> words; ///< TLVs to read; `TLV.field=value` to write.
};

Result<> printResults(Invocation& invocation, const api::Job& job)
{
    api::GetJob request;
    request.set_id(job.id());
    request.set_limit(5000);
    invocation.learnVendorTlvs();
    JsonList list;
    TextTable table;
    for (; request.offset() < job.total(); request.set_offset(request.offset() + request.limit())) {
        const auto page = invocation.call(request);
        if (!page)
            return fail(page);
        for (const api::JobResult& result : page->results()) {
            if (invocation.json) {
                QJsonObject object = messageToJson(result);
                object["tlvs"] = tlvsToJson(result.tlvs());
                list.add(object);
                continue;
            }
            const views::Fact fact = views::factOf(result);
            table.add(fact.cells);
            for (const views::Fact& detail : fact.children)
                table.add({" ", " ", detail.cells.last()});
        }
        table.print();
    }
    if (invocation.json)
        list.end();
    if (job.awaited() > 0)
        printNote(Text::tr("Job %1 goes on: %2.").arg(job.id()).arg(views::summaryOf(job)));
    return job.succeeded() + job.awaited() == job.total() ? Result<>() : fail(views::summaryOf(job) + '.');
}

bool onlyWaits(const api::Job& job)
{
    return job.succeeded() + job.failed() + job.cancelled() + job.awaited() == job.total();
}

/// Until the job is done or only waits for devices. An interrupt cancels what has not been sent.
Result<> followJob(Invocation& invocation, std::uint32_t id)
{
    api::GetJob request;
    api::CancelJob cancel;
    request.set_id(id);
    cancel.set_id(id);
    bool isInterrupted = false;
    const net::TerminationWatch termination([&] { isInterrupted = true; });
    for (int round = 1;; ++round) {
        if (isInterrupted) {
            isInterrupted = false;
            std::ignore = invocation.call(cancel);
        }
        const auto reply = invocation.call(request);
        if (!reply || onlyWaits(reply->job()))
            return reply ? printResults(invocation, reply->job()) : fail(reply);
        if (round % 50 == 0)
            printNote(views::summaryOf(reply->job()));
        waitFor(100ms);
    }
}

Result<> cancelJob(Invocation& invocation, const std::uint32_t& id)
{
    api::CancelJob request;
    request.set_id(id);
    return invocation.call(request).map([&](const api::CancelJob::Reply& reply) {
        if (invocation.json)
            printJson(messageToJson(reply.job()));
        else
            printLine(views::summaryOf(reply.job()));
    });
}

Result<> addValues(api::Command& command, const std::vector<std::string>& words)
{
    std::vector<std::pair<QString, views::FormValues>> tlvs;
    for (const std::string& word : words) {
        const QString path = toText(word).section('=', 0, 0);
        const auto start = csmp::findTlvAtStart(path);
        if (!start)
            return fail(start);
        const QString name = path.chopped(start->second.size() + (start->second.isEmpty() ? 0 : 1));
        if (tlvs.empty() || tlvs.back().first != name)
            tlvs.emplace_back(name, views::FormValues());
        tlvs.back().second.emplace_back(start->second, toText(word).section('=', 1));
    }
    for (const auto& [name, values] : tlvs) {
        const auto tlv = views::tlvFrom(name, values);
        if (!tlv)
            return fail(tlv);
        *command.add_values() = *tlv;
    }
    return {};
}

Result<> runJob(Invocation& invocation, const JobArguments& arguments)
{
    api::StartJob request;
    api::Command& command = *request.mutable_command();
    command = arguments.command;
    if (command.kind() == api::Command::WRITE)
        invocation.learnVendorTlvs();
    if (command.kind() == api::Command::READ)
        command.mutable_tlvs()->Assign(arguments.words.begin(), arguments.words.end());
    else if (auto added = addValues(command, arguments.words); !added)
        return added;
    return arguments.devices.resolve(invocation)
        .and_then([&](const api::Selection& selection) {
            *request.mutable_devices() = selection;
            return invocation.call(request);
        })
        .and_then([&](const api::StartJob::Reply& reply) { return followJob(invocation, reply.job().id()); });
}

std::pair<CLI::App&, JobArguments&> addJob(Commands& commands, CLI::App& parent, api::Command::Kind kind,
                                           const QString& description)
{
    auto added =
        commands.add(parent, toText(api::Command::Kind_Name(kind)).toLower().toStdString(), description, runJob);
    CLI::App& app = added.first;
    api::Command& command = added.second.command;
    command.set_kind(kind);
    added.second.devices.declare(app, true);
    app.add_option_function<double>(
           "--rate", [&command](double rate) { command.set_rate(rate); },
           help(Text::tr("Requests a second into each PAN (as many as it takes well)")))
        ->check(CLI::Range(0.01, 5000.0));
    app.add_option_function<std::string>(
           "--wait-for",
           [&command](const std::string& time) {
               const Duration wait = std::min<Duration>(parseDuration(toText(time)).value_or(0s), 365 * 24h);
               command.set_wait_s(static_cast<std::uint32_t>(std::chrono::ceil<Seconds>(wait).count()));
           },
           help(Text::tr("How long to wait for devices that are Down or asleep, such as 2d")))
        ->type_name("TIME")
        ->check(isDuration());
    if (kind <= api::Command::WRITE) {
        app.add_option_function<std::uint32_t>(
            "--answer-within", [&command](std::uint32_t seconds) { command.set_answer_within_s(seconds); },
            help(Text::tr("Let devices answer after a random time of up to this many seconds (a=)")));
        app.add_option("--answer-to", *command.mutable_answer_to(),
                       help(Text::tr("Have them answer to this URL instead (r=)")))
            ->type_name("URL");
    }
    return added;
}

} // namespace

void addPushCommand(Commands& commands, CLI::App& groups)
{
    const auto push =
        addJob(commands, groups, api::Command::PUSH, Text::tr("Push their groups' configuration to devices now"));
    push.first.add_flag_callback(
        "--multicast", [&command = push.second.command] { command.set_multicast(true); },
        help(Text::tr("Send to each group at once first")));
}

void addKeyJobCommands(Commands& commands, CLI::App& key)
{
    addJob(commands, key, api::Command::INSTALL,
           Text::tr("Send the next key's certificate to devices whose profile takes it"));
    addJob(commands, key, api::Command::CHECK, Text::tr("Find the devices that hold the next key, and label them"));
}

void addJobCommands(Commands& commands, CLI::App& devices)
{
    using Kind = api::Command;
    addJob(commands, devices, Kind::REFRESH, Text::tr("Ask devices for their present values"));
    addJob(commands, devices, Kind::REBOOT, Text::tr("Reboot devices"));
    addJob(commands, devices, Kind::TRACE, Text::tr("Ask each hop from a device to the border router"));
    const auto read = addJob(commands, devices, Kind::READ, Text::tr("Read TLVs from devices"));
    read.first.add_option("--tlv", read.second.words, help(Text::tr("Numbers or names, with commas")))
        ->required()
        ->delimiter(',')
        ->allow_extra_args(false);
    const auto write = addJob(commands, devices, Kind::WRITE, Text::tr("Write TLVs to devices"));
    write.first
        .add_option("--set", write.second.words,
                    help(Text::tr("Such as NMSSettings.regIntervalMin=300 or e5771.1.raw=0801; can be repeated")))
        ->type_name("TLV.FIELD=VALUE")
        ->required()
        ->allow_extra_args(false)
        ->check(isAssignment());
    const auto ping =
        addJob(commands, devices, Kind::PING, Text::tr("Time requests to devices, or have them ping an address"));
    ping.first.add_option("--to", *ping.second.command.mutable_target(), help(Text::tr("The address that they ping")));
    ping.first
        .add_option_function<std::uint32_t>(
            "--count", [&command = ping.second.command](std::uint32_t count) { command.set_count(count); })
        ->check(CLI::Range(1, 20));
    const auto redirect = addJob(commands, devices, Kind::REDIRECT, Text::tr("Send devices to another NMS"));
    redirect.first.add_option("--to", *redirect.second.command.mutable_target(), help(Text::tr("Its CoAP URL")))
        ->required();
    redirect.first.add_flag_callback(
        "--later", [&command = redirect.second.command] { command.set_later(true); },
        help(Text::tr("Only at their next registration")));

    CLI::App& jobs = commands.group("jobs", Text::tr("Commands to devices: those that wait, and those that are done"));
    commands.add(jobs, "list", Text::tr("List them"), [](Invocation& invocation) {
        return invocation.call(api::ListJobs()).map([&](const api::ListJobs::Reply& reply) {
            TextTable table({"ID", Text::tr("COMMAND"), Text::tr("STARTED"), Text::tr("RESULT")});
            for (const api::Job& job : reply.jobs())
                table.add({QString::number(job.id()), views::commandName(job.command().kind()),
                           formatAbsolute(fromUnixMillis(job.started_ms())), views::summaryOf(job)});
            if (invocation.json)
                printJson(toJsonArray(reply.jobs()));
            else
                table.print();
        });
    });
    auto [show, id] = commands.add<std::uint32_t>(
        jobs, "show", Text::tr("Wait for one, and show each result; Ctrl+C cancels it"),
        [](Invocation& invocation, const std::uint32_t& job) { return followJob(invocation, job); });
    show.add_option("id", id)->required();
    auto [cancel, cancelled] = commands.add(jobs, "cancel", Text::tr("Cancel what one has not yet sent"), cancelJob);
    cancel.add_option("id", cancelled)->required();
}

} // namespace meshdeck::cli
