#include "app/cli/framework/selection.h"
#include "app/cli/monitoring/monitoring.h"
#include "app/cli/monitoring/period_arguments.h"
#include "models/query/fields.h"
#include "models/views/operation_format.h"

namespace meshdeck::cli {
namespace {

struct HistoryArguments {
    std::string metric;
    std::string span = "day";
    std::string step;
    SelectionArguments devices;
    api::GetHistory request;
};

/// By the field's name, and by the API's, which was released first: `rssi` is also `signal`.
std::map<std::string, api::GetHistory::Metric> metricsByName()
{
    std::map<std::string, api::GetHistory::Metric> metrics;
    for (const query::DeviceField& field : query::deviceFields()) {
        if (!field.metric)
            continue;
        metrics[field.name.toStdString()] = field.metric->number;
        metrics[toText(api::GetHistory::Metric_Name(field.metric->number)).toLower().toStdString()] =
            field.metric->number;
    }
    return metrics;
}

void printHistory(const api::GetHistory::Reply& history, const api::GetHistory& request)
{
    const views::HistoryTable shown = views::tableOf(history);
    const QString added =
        history.counter() ? Text::tr("%1 a day").arg(toText(history.unit())).trimmed() : toText(history.unit());
    TextTable table(QStringList{request.field().empty() ? views::unitOf(request.metric()) : added} + shown.names);
    for (const auto& [time, values] : shown.rows) {
        QStringList row{formatAbsolute(time)};
        for (const double value : values)
            row << (std::isnan(value) ? QString() : QString::number(value, 'f', 2));
        table.add(row);
    }
    table.print();
}

Result<> showHistory(Invocation& invocation, const HistoryArguments& arguments)
{
    api::GetHistory request = arguments.request;
    if (!arguments.step.empty()) {
        const Seconds step = std::chrono::ceil<Seconds>(parseDuration(toText(arguments.step)).value_or(1s));
        request.set_step_s(static_cast<std::uint32_t>(std::clamp<Seconds>(step, 1s, 3660 * 24h).count()));
    }
    if (metricsByName().contains(arguments.metric))
        request.set_metric(metricsByName().at(arguments.metric));
    else
        request.set_field(arguments.metric);
    request.set_span(static_cast<api::GetHistory::Span>(
        api::GetHistory::Span_descriptor()->FindValueByName(toText(arguments.span).toUpper().toStdString())->number()));
    request.mutable_eids()->Assign(arguments.devices.eids.begin(), arguments.devices.eids.end());
    const auto reply = arguments.devices.resolve(invocation).and_then([&](const api::Selection& selection) {
        request.set_filter(selection.filter());
        return invocation.call(request);
    });
    return reply.map([&](const api::GetHistory::Reply& history) {
        if (invocation.json)
            printJson(messageToJson(history));
        else
            printHistory(history, request);
    });
}

} // namespace

void addHistoryCommand(Commands& commands)
{
    auto [history, charted] = commands.add(
        commands.program(), "history",
        Text::tr("Values over time: of up to eight devices, a PAN, a group, a firmware version or a filter"),
        showHistory);
    QStringList metrics;
    for (const auto& [name, number] : metricsByName())
        metrics << toText(name);
    addTextOption(history, "metric", charted.metric, Text::tr("An added field, or one of: %1").arg(metrics.join(", ")))
        ->required();
    history
        .add_option_function<std::string>(
            "--split",
            [&request = charted.request](const std::string& word) {
                request.set_split(word == "pan"
                                      ? api::GetHistory::BY_PAN
                                      : (word == "group" ? api::GetHistory::BY_GROUP : api::GetHistory::BY_FIRMWARE));
            },
            help(Text::tr("The means of the eight largest, side by side")))
        ->check(CLI::IsMember({"pan", "group", "firmware"}));
    history.add_option("--span", charted.span)->check(CLI::IsMember({"hour", "day", "week", "month", "year"}));
    addPeriodOptions(history, charted.request);
    history.add_option("--step", charted.step, help(Text::tr("The time for one point; 1s gives every report")))
        ->type_name("DURATION")
        ->check(isDuration());
    history.add_option("--pan", *charted.request.mutable_pan(), help(Text::tr("All reports of this PAN")));
    history.add_option("--group", *charted.request.mutable_group(),
                       help(Text::tr("All reports of this configuration group")));
    history.add_option("--firmware", *charted.request.mutable_firmware(),
                       help(Text::tr("All reports with this firmware version")));
    charted.devices.declare(history, false);
}

} // namespace meshdeck::cli
