#include "app/cli/framework/command.h"
#include "app/cli/framework/credential_arguments.h"
#include "app/cli/framework/output.h"
#include "app/cli/observe/observe.h"
#include "app/net/termination.h"
#include "models/base/bytes.h"
#include "models/base/files.h"
#include "models/views/observation_format.h"

#include <QFile>

namespace meshdeck::cli {

namespace {

struct ObserveArguments {
    api::StartObservation request;
    std::string target;
    std::string path;
    std::string groupData;
    CredentialArguments keys;
    std::uint64_t count = 0;
};

struct ObservationArguments {
    api::GetObservation request;
    std::string file;
};

Result<api::Observation> startObserving(Invocation& invocation, const ObserveArguments& arguments)
{
    api::StartObservation request = arguments.request;
    const auto keys = arguments.keys.resolve();
    const auto data = arguments.groupData.empty() ? std::string() : readFile(arguments.groupData, 4096);
    if (!keys || !data)
        return fail(keys ? data.error() : keys.error());
    request.mutable_credentials()->Assign(keys->begin(), keys->end());
    request.mutable_plan()->set_group_data(*data);
    const bool isDevice = Eui64::parse(arguments.target).has_value();
    request.set_eid(isDevice ? arguments.target : "");
    request.mutable_plan()->set_uri(isDevice ? arguments.path : arguments.target + arguments.path);
    return invocation.call(request).map([](const auto& reply) { return reply.observation(); });
}

/// Until the first value, a problem is the end. After that the observation mends itself.
Result<> followLog(Invocation& invocation, std::uint64_t id, std::uint64_t count, JsonList& values)
{
    bool isInterrupted = false;
    const net::TerminationWatch termination([&] { isInterrupted = true; });
    api::GetObservation request;
    request.set_id(id);
    for (std::uint64_t shown = 0; !isInterrupted; waitFor(25ms)) {
        const auto reply = invocation.call(request);
        if (!reply)
            return fail(reply);
        if (reply->observation().accepted() == 0 && !reply->observation().problem().empty())
            return fail(toText(reply->observation().problem()));
        for (const api::Notice& notice : reply->log()) {
            request.set_after(notice.number());
            if (notice.kind() != api::Notice::VALUE) {
                printNote(views::rowOf(notice).cells[1] + ": " + toText(notice.text()));
                continue;
            }
            if (invocation.json)
                values.add(messageToJson(notice));
            else
                printLine(toText(notice.text()));
            if (std::fflush(stdout) != 0 || ++shown == count)
                return {};
        }
    }
    return {};
}

Result<> watchResource(Invocation& invocation, const ObserveArguments& arguments)
{
    return startObserving(invocation, arguments).and_then([&](const api::Observation& observation) {
        JsonList values;
        Result<> followed = followLog(invocation, observation.id(), arguments.count, values);
        if (invocation.json)
            values.end();
        api::ControlObservations removal;
        removal.set_action(api::ControlObservations::REMOVE);
        removal.add_ids(observation.id());
        std::ignore = invocation.call(removal);
        return followed;
    });
}

Result<> storeObservation(Invocation& invocation, const ObserveArguments& arguments)
{
    return startObserving(invocation, arguments).map([&](const api::Observation& observation) {
        if (invocation.json)
            printJson(messageToJson(observation));
        else
            printLine(Text::tr("Observation %1: %2").arg(observation.id()).arg(toText(observation.name())));
        if (invocation.hosted())
            printNote(Text::tr("It is stored, and runs once the service does."));
    });
}

Result<> listObservations(Invocation& invocation)
{
    return invocation.call(api::ListObservations()).map([&](const api::ListObservations::Reply& reply) {
        TextTable table(("ID|" + views::observationHeader().join('|').toUpper()).split('|'));
        for (const api::Observation& observation : reply.observations())
            table.add(QStringList(QString::number(observation.id())) + views::rowOf(observation, wallClock()).cells);
        if (invocation.json)
            printJson(toJsonArray(reply.observations()));
        else
            table.print();
    });
}

Result<> showObservation(Invocation& invocation, const ObservationArguments& arguments)
{
    return invocation.call(arguments.request).map([&](const api::GetObservation::Reply& reply) {
        if (invocation.json) {
            printJson(messageToJson(reply));
            return;
        }
        printLine(toText(reply.observation().name()) + ": " + views::summaryOf(reply.observation()));
        for (const views::Fact& section : views::factsOf(reply.observation()))
            printFacts(section.children);
        printLine({});
        TextTable table(views::noticeHeader().join('|').toUpper().split('|'));
        for (int index = std::max(reply.log_size() - 20, 0); index < reply.log_size(); ++index)
            table.add(views::rowOf(reply.log(index)).cells);
        table.print();
    });
}

Result<> exportGroupData(Invocation& invocation, const ObservationArguments& arguments)
{
    return invocation.call(arguments.request).and_then([&](const api::GetObservation::Reply& reply) -> Result<> {
        const api::GroupObservation& group = reply.observation().group();
        if (group.data().empty())
            return fail(
                Text::tr("It is no group observation at present. Publish it with --threshold 0 to have one at once."));
        return writeWholeFile(QFile::decodeName(arguments.file.c_str()), QByteArray::fromStdString(group.data()))
            .map([&] {
                if (invocation.json)
                    printJson(messageToJson(group));
            });
    });
}

void declareObservation(CLI::App& command, ObserveArguments& arguments)
{
    api::ObservationPlan& plan = *arguments.request.mutable_plan();
    command.add_option("target", arguments.target, help(Text::tr("A URI or an EID")))->required()->check(isTarget());
    command.add_option("path", arguments.path, help(Text::tr("With an EID, the resource")));
    command.add_option("--interface", *plan.mutable_interface(), help(Text::tr("Where to join a multicast group")))
        ->type_name("IF");
    declareRoute(command, plan);
    command
        .add_option("--oscore-group", *plan.mutable_oscore_group(),
                    help(Text::tr("Join only a group observation that is protected in this group")))
        ->type_name("NAME");
    auto* data = command
                     .add_option("--group-data", arguments.groupData,
                                 help(Text::tr("Listen without registering, from `observe export`")))
                     ->type_name("FILE");
    command
        .add_option_function<std::string>(
            "--fetch-token",
            [&plan](const std::string& hex) { plan.set_fetch_token(std::string(asText(*fromHex(hex)))); },
            help(Text::tr("Instead of registering, fetch the group's data for this token")))
        ->type_name("HEX")
        ->check(isHex())
        ->excludes(data);
    arguments.keys.declare(command);
}

} // namespace

void addObserveCommands(Commands& commands)
{
    CLI::App& group = commands.group("observe", Text::tr("Observe and publish values, alone or in multicast groups"));
    auto [watch, watched] =
        commands.add(group, "watch", Text::tr("Print a resource's values as they come"), watchResource);
    declareObservation(watch, watched);
    watched.request.mutable_plan()->set_temporary(true);
    watch.add_option("--count", watched.count, help(Text::tr("End after so many")))->check(CLI::PositiveNumber);
    auto [start, started] =
        commands.add(group, "start", Text::tr("Store an observation that runs on in the service"), storeObservation);
    declareObservation(start, started);
    addPublishCommand(commands, group);
    commands.add(group, "list", Text::tr("List the observations of all roles"), listObservations);

    auto [show, shown] = commands.add(group, "show", Text::tr("Show one, with its log"), showObservation);
    show.add_option_function<std::uint64_t>("id", std::bind_front(&api::GetObservation::set_id, &shown.request))
        ->required();
    auto [write, written] = commands.add(
        group, "export", Text::tr("Write a group observation's data, to hand to clients"), exportGroupData);
    write.add_option_function<std::uint64_t>("id", std::bind_front(&api::GetObservation::set_id, &written.request))
        ->required();
    write.add_option("file", written.file)->required();

    using Control = api::ControlObservations;
    addControl<Control>(commands, group, Control::COUNT, Text::tr("Count a group's observers now"));
    addControl<Control>(commands, group, Control::CANCEL,
                        Text::tr("Stop observing; for a published value, end its group observation"));
    addControl<Control>(commands, group, Control::RESUME, Text::tr("Undo a cancellation"));
    addControl<Control>(commands, group, Control::REMOVE, Text::tr("Remove observations with their logs"));
}

} // namespace meshdeck::cli
