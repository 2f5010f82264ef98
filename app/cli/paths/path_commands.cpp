#include "app/cli/framework/command.h"
#include "app/cli/paths/path_output.h"
#include "app/cli/paths/paths.h"
#include "models/pm/analysis.h"
#include "models/pm/path_settings.h"
#include "models/views/path_format.h"

#include <QFile>

namespace meshdeck::cli {
namespace {

struct AnalyzeArguments {
    std::vector<std::string> captures;
    int block = 0;
};

/// The stored settings, if there are any. Reading a file is no reason to make a data directory.
Result<pm::Config> storedConfig(Invocation& invocation)
{
    if (!QFile::exists(service::DataDirectory::keyFileIn(invocation.serviceOptions({}).directory)))
        return pm::Config();
    return invocation.call(api::GetSettings()).and_then(pm::configIn);
}

Result<> analyzeCaptures(Invocation& invocation, const AnalyzeArguments& arguments)
{
    QStringList paths;
    for (const std::string& path : arguments.captures)
        paths << QFile::decodeName(path.c_str());
    return storedConfig(invocation)
        .and_then([&](pm::Config config) {
            config.block = arguments.block > 0 ? arguments.block : config.block;
            return pm::analyze(paths, {config});
        })
        .map([&](const api::Analysis& analysis) {
            std::vector<api::Flow> flows;
            for (const api::FlowDetail& detail : analysis.flows())
                flows.push_back(detail.flow());
            QJsonArray warnings;
            for (const std::string& warning : analysis.warnings()) {
                warnings << toText(warning);
                printNote(Text::tr("Warning: %1").arg(toText(warning)));
            }
            if (flows.empty())
                printNote(Text::tr("None of the %1 packets has the PM option.").arg(formatCount(analysis.packets())));
            printFlows(invocation, flows,
                       {{"warnings", warnings}, {"packets", static_cast<qint64>(analysis.packets())}});
        });
}

Result<> showFlow(Invocation& invocation, const api::GetFlow& request)
{
    return invocation.call(request).map([&](const api::GetFlow::Reply& reply) {
        printFlows(invocation, {reply.detail().flow()}, {{"points", toJsonArray(reply.detail().points())}});
        if (invocation.json || reply.detail().points().empty())
            return;
        TextTable table({Text::tr("TIME"), Text::tr("LOST UP"), Text::tr("LOST DOWN"), Text::tr("UNANSWERED"),
                         Text::tr("ROUND TRIP")});
        for (const api::PathPoint& point : reply.detail().points())
            table.add({formatAbsolute(fromUnixMillis(point.time_ms())), views::lossText(point.up()),
                       views::lossText(point.down()), views::lossText(point.round_trip()),
                       views::delayText(point.rtt_ms())});
        printLine({});
        table.print();
    });
}

} // namespace

void addPathCommands(Commands& commands)
{
    CLI::App& group = commands.group("pm", Text::tr("Measure loss and delay on CoAP paths"));
    addProbeCommands(commands, group);

    auto [analyze, files] =
        commands.add(group, "analyze", Text::tr("Measure the marked flows in captures"), analyzeCaptures);
    analyze
        .add_option("capture", files.captures,
                    help(Text::tr("pcap or pcapng files, in their order from client to server")))
        ->required();
    analyze.add_option("--block", files.block, help(Text::tr("Packets in a block, if not pm_block")))
        ->check(CLI::Range(pm::Config::minBlock, pm::Config::maxBlock));

    commands.add(group, "list", Text::tr("List the service's flows, worst first"), [](Invocation& invocation) {
        return invocation.call(api::ListFlows()).map([&](const auto& reply) {
            printFlowList(invocation, {reply.flows().begin(), reply.flows().end()});
        });
    });
    auto [show, request] = commands.add(group, "show", Text::tr("Show a flow, its segments and its history"), showFlow);
    show.add_option_function<std::uint64_t>("id", std::bind_front(&api::GetFlow::set_id, &request))->required();
    show.add_option_function<std::string>("--span",
                                          [&wanted = request](const std::string& name) {
                                              if (api::GetFlow::Span span{};
                                                  api::GetFlow::Span_Parse(toText(name).toUpper().toStdString(), &span))
                                                  wanted.set_span(span);
                                          })
        ->check(CLI::IsMember({"minutes", "hour", "day", "month"}));
    addControl<api::ControlFlows>(commands, group, api::ControlFlows::STOP, Text::tr("Stop probes"));
    addControl<api::ControlFlows>(commands, group, api::ControlFlows::RESUME, Text::tr("Let stopped probes run again"));
    addControl<api::ControlFlows>(commands, group, api::ControlFlows::REMOVE,
                                  Text::tr("Remove flows with their history"));
}

} // namespace meshdeck::cli
