#include "app/cli/framework/credential_arguments.h"
#include "app/cli/framework/selection.h"
#include "app/cli/paths/path_output.h"
#include "app/cli/paths/paths.h"
#include "app/net/termination.h"
#include "models/pm/probe_plan.h"
#include "models/protocol/coap/uri.h"
#include "models/protocol/pm/config.h"

namespace meshdeck::cli {
namespace {

struct ProbeArguments {
    std::string target;
    SelectionArguments devices;
    CredentialArguments keys;
    api::Probe probe;
};

Result<api::StartProbes::Reply> startProbing(Invocation& invocation, const ProbeArguments& arguments)
{
    api::StartProbes request;
    *request.mutable_probe() = arguments.probe;
    const auto keys = arguments.keys.resolve();
    if (!keys)
        return fail(keys);
    request.mutable_credentials()->Assign(keys->begin(), keys->end());

    SelectionArguments devices = arguments.devices;
    if (Eui64::parse(arguments.target))
        devices.eids.push_back(arguments.target);
    else if (!arguments.target.empty())
        request.mutable_probe()->set_uri(arguments.target);
    if (devices.eids.empty() && !devices.filter && devices.view.empty())
        return invocation.call(request);
    return devices.resolve(invocation).and_then([&](const api::Selection& selection) {
        *request.mutable_devices() = selection;
        return invocation.call(request);
    });
}

/// A probe's outer flow, and its inner one if it has both.
Result<std::vector<api::Flow>> flowsOf(Invocation& invocation,
                                       const google::protobuf::RepeatedField<std::uint64_t>& ids)
{
    std::vector<api::Flow> flows;
    for (const std::uint64_t id : ids) {
        api::GetFlow request;
        request.set_id(id);
        const auto reply = invocation.call(request);
        if (!reply)
            return fail(reply);
        flows.push_back(reply->detail().flow());
        if (reply->has_inner())
            flows.push_back(reply->inner());
    }
    return flows;
}

/// An interrupt stops the probes, and shows what they have so far.
Result<> probeAndWait(Invocation& invocation, const ProbeArguments& arguments)
{
    bool isInterrupted = false;
    const net::TerminationWatch termination([&] { isInterrupted = true; });
    const auto started = startProbing(invocation, arguments);
    if (!started)
        return fail(started);
    api::ControlFlows stop;
    *stop.mutable_ids() = started->ids();

    auto flows = flowsOf(invocation, started->ids());
    for (int round = 1;
         flows && std::ranges::any_of(*flows, [](const api::Flow& flow) { return flow.probe().running(); }); ++round) {
        if (round % 50 == 0)
            printNote(Text::tr("%1 of %2 requests sent")
                          .arg(formatCount(flows->front().probe().sent()), formatCount(arguments.probe.count())));
        waitFor(100ms);
        if (isInterrupted) {
            isInterrupted = false;
            std::ignore = invocation.call(stop);
        }
        flows = flowsOf(invocation, started->ids());
    }
    if (!flows)
        return fail(flows);
    printFlows(invocation, *flows);
    const auto failed = std::ranges::find_if(*flows, [](const api::Flow& flow) {
        return flow.parent() == 0 &&
               (!flow.problem().empty() || flow.round_trip().lost() == flow.round_trip().expected());
    });
    if (failed == flows->end())
        return {};
    return fail(toText(failed->name()) + ": " +
                (failed->problem().empty() ? Text::tr("There is no answer.") : toText(failed->problem())));
}

Result<> startForGood(Invocation& invocation, const ProbeArguments& arguments)
{
    return startProbing(invocation, arguments)
        .and_then([&](const auto& started) { return flowsOf(invocation, started.ids()); })
        .map([&](const std::vector<api::Flow>& flows) {
            printFlowList(invocation, flows);
            if (invocation.hosted())
                printNote(Text::tr("The probes are stored, and run once the service does."));
        });
}

void declareProbe(CLI::App& command, ProbeArguments& arguments)
{
    api::Probe& probe = arguments.probe;
    const auto number = [&](const char* name, void (api::Probe::*set)(std::uint32_t), const QString& description) {
        return command.add_option_function<std::uint32_t>(name, std::bind_front(set, &probe), help(description));
    };
    command
        .add_option("target", arguments.target,
                    help(Text::tr("A URI or an EID; with --filter or --view, optionally a path")))
        ->check(isTarget());
    arguments.devices.declare(command, false, false);
    command.parse_complete_callback([&arguments] {
        if (arguments.target.empty() && !arguments.devices.filter && arguments.devices.view.empty())
            throw CLI::RequiredError(help(Text::tr("A URI, an EID, --filter or --view")));
    });
    number("--interval", &api::Probe::set_interval_ms,
           Text::tr("The least time between requests (%1)").arg(probe.interval_ms()))
        ->type_name("MS")
        ->check(CLI::Range(0U, pm::ProbePlan::maxIntervalMillis))
        ->transform([](const std::string& millis) { return millis == "0" ? "1" : millis; });
    if (probe.count() > 0)
        number("--count", &api::Probe::set_count, Text::tr("How many requests (%1)").arg(probe.count()))
            ->check(CLI::Range(1U, 100'000'000U));
    number("--pattern", &api::Probe::set_pattern, Text::tr("0 for the square and spin bits, 1 for the combined bit"))
        ->check(CLI::Range(0, 1));
    number("--block", &api::Probe::set_block, Text::tr("Packets in a block, if the server differs from pm_block"))
        ->check(CLI::Range(pm::Config::minBlock, pm::Config::maxBlock));
    declareRoute(command, probe);
    command.add_flag_callback(
        "--end-to-end", [&probe] { probe.set_end_to_end(true); },
        help(Text::tr("Use the option that is safe to forward")));
    command
        .add_option_function<std::string>(
            "--placement",
            [&probe](const std::string& where) {
                probe.set_placement(where == "both" ? api::Probe::BOTH
                                                    : (where == "inner" ? api::Probe::INNER : api::Probe::OUTER));
            },
            help(Text::tr("Where the option travels with OSCORE")))
        ->check(CLI::IsMember({"outer", "inner", "both"}));
    arguments.keys.declare(command);
}

} // namespace

void addProbeCommands(Commands& commands, CLI::App& pm)
{
    auto [once, brief] =
        commands.add(pm, "probe", Text::tr("Measure the path to a server, and show the result"), probeAndWait);
    brief.probe.set_count(200);
    brief.probe.set_interval_ms(100);
    declareProbe(once, brief);

    auto [start, lasting] =
        commands.add(pm, "start", Text::tr("Store probes that run on in the service"), startForGood);
    lasting.probe.set_interval_ms(1000);
    declareProbe(start, lasting);
    start
        .add_option_function<double>("--loss-alarm", std::bind_front(&api::Probe::set_loss_alarm, &lasting.probe),
                                     help(Text::tr("In percent; 0 for off")))
        ->check(CLI::Range(0.0, 100.0));
    start
        .add_option_function<double>("--delay-alarm", std::bind_front(&api::Probe::set_delay_alarm, &lasting.probe),
                                     help(Text::tr("In milliseconds; 0 for off")))
        ->check(CLI::NonNegativeNumber);
}

} // namespace meshdeck::cli
