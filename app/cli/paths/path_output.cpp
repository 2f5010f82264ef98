#include "app/cli/paths/path_output.h"

#include "models/views/path_format.h"

namespace meshdeck::cli {

void printFlows(const Invocation& invocation, const std::vector<api::Flow>& flows, QJsonObject more)
{
    if (invocation.json) {
        more["flows"] = toJsonArray(flows);
        printJson(more);
        return;
    }
    for (const api::Flow& flow : flows) {
        if (&flow != flows.data())
            printLine({});
        printLine(views::titleOf(flow));
        printFacts(views::factsOf(flow));
        if (flow.segments_size() > 1) {
            printLine({});
            TextTable table({Text::tr("FROM"), Text::tr("TO"), Text::tr("LOST UP"), Text::tr("LOST DOWN"),
                             Text::tr("ROUND TRIP"), Text::tr("VERDICT")});
            for (const views::Fact& segment : views::segmentsOf(flow))
                table.add(segment.cells);
            table.print();
        }
        printLine(views::verdictOf(flow));
    }
}

void printFlowList(const Invocation& invocation, const std::vector<api::Flow>& flows)
{
    TextTable table({"ID", Text::tr("STATUS"), Text::tr("LOST UP"), Text::tr("LOST DOWN"), Text::tr("UNANSWERED"),
                     Text::tr("ROUND TRIP"), Text::tr("KIND"), Text::tr("FLOW")});
    for (const api::Flow& flow : flows)
        table.add({QString::number(flow.id()), views::statusOf(flow), views::lossText(flow.recent().up()),
                   views::lossText(flow.recent().down()), views::lossText(flow.recent().round_trip()),
                   views::delayText(flow.recent().rtt_ms()), views::roleOf(flow), views::titleOf(flow)});
    if (invocation.json)
        printFlows(invocation, flows);
    else
        table.print();
}

} // namespace meshdeck::cli
