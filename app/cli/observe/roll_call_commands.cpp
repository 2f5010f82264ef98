#include "app/cli/observe/observe.h"
#include "models/api/observations.pb.h"
#include "models/views/roll_call_format.h"

namespace meshdeck::cli {
namespace {

struct RollCallArguments {
    std::string value;
    std::string filter;
    std::string limit;
    api::GetRollCall shown;
    bool wait = false;
};

/// By its path or its number.
Result<std::uint64_t> findPublished(Invocation& invocation, const std::string& value)
{
    const auto listed = invocation.call(api::ListObservations());
    if (!listed)
        return fail(listed);
    for (const api::Observation& record : listed->observations()) {
        const std::string& path = record.publication().path();
        if (record.has_publication() && (path == value || path == '/' + value || std::to_string(record.id()) == value))
            return record.id();
    }
    return fail(ErrorCode::NotFound, Text::tr("No value “%1” is published.").arg(toText(value)));
}

Result<> showRollCall(Invocation& invocation, const RollCallArguments& arguments)
{
    const auto id = findPublished(invocation, arguments.value);
    if (!id)
        return fail(id);
    api::GetRollCall request = arguments.shown;
    request.set_id(*id);
    auto whole = invocation.call(request);
    while (arguments.wait && whole && !whole->roll_call().has_ended_ms()) {
        waitFor(250ms);
        whole = invocation.call(request);
    }
    request.set_limit(50'000);
    while (whole && std::cmp_equal(whole->devices_size(), request.offset())) {
        const auto page = invocation.call(request);
        if (!page)
            return fail(page);
        whole->MergeFrom(*page);
        request.set_offset(request.offset() + request.limit());
    }
    return whole.map([&](const api::GetRollCall::Reply& reply) {
        if (invocation.json) {
            printJson(messageToJson(reply));
            return;
        }
        printRows(invocation, reply.devices(), views::rollCallColumns(), views::rollCallRow);
        printNote(views::summaryOf(reply.roll_call()));
        printNote(views::limitsOf(reply.roll_call()));
    });
}

Result<> startRollCall(Invocation& invocation, const RollCallArguments& arguments)
{
    const auto reply = findPublished(invocation, arguments.value).and_then([&](std::uint64_t id) {
        api::StartRollCall request;
        request.set_id(id);
        request.set_filter(arguments.filter);
        const Duration limit = std::min<Duration>(parseDuration(toText(arguments.limit)).value_or(0s), 365 * 24h);
        request.set_limit_s(static_cast<std::uint32_t>(std::chrono::ceil<Seconds>(limit).count()));
        return invocation.call(request);
    });
    if (!reply || arguments.wait)
        return reply ? showRollCall(invocation, arguments) : fail(reply);
    if (invocation.json)
        printJson(messageToJson(*reply));
    else
        printLine(views::summaryOf(reply->roll_call()));
    return {};
}

Result<> stopRollCall(Invocation& invocation, const RollCallArguments& arguments)
{
    return findPublished(invocation, arguments.value).and_then([&](std::uint64_t id) {
        api::StopRollCall request;
        request.set_id(id);
        return callQuietly(invocation, request);
    });
}

} // namespace

void addRollCallCommands(Commands& commands)
{
    CLI::App& group = commands.group("rollcall", Text::tr("Find out which devices hear a published value"));
    const auto add = [&](const std::string& name, const QString& description, auto* run) {
        auto added = commands.add(group, name, description, run);
        added.first.add_option("path", added.second.value)->required();
        return added;
    };
    auto [start, starting] = add("start", Text::tr("Begin to ask, at the pace of the PANs"), startRollCall);
    addTextOption(start, "--filter", starting.filter, Text::tr("The devices that should hear it"))->check(isFilter());
    start.add_option("--for", starting.limit, help(Text::tr("End after this time at the latest (1h)")))
        ->type_name("TIME")
        ->check(isDuration());
    auto [show, showing] = add("show", Text::tr("List the devices with their answers"), showRollCall);
    addEnumOption(show, "--answer", showing.shown, &api::GetRollCall::set_answer);
    start.add_flag("--wait", starting.wait, help(Text::tr("Wait for its end, and list the devices")));
    show.add_flag("--wait", showing.wait, help(Text::tr("Wait for its end, and list the devices")));
    add("stop", Text::tr("End it, and keep the answers"), stopRollCall);
}

} // namespace meshdeck::cli
