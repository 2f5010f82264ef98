#include "ui/chart/chart_data.h"

#include "models/views/display.h"
#include "models/views/operation_format.h"
#include "models/views/path_format.h"

#include <cmath>

namespace meshdeck::ui {
namespace {

using ChartLook = TimeChart::Look;
using Points = google::protobuf::RepeatedPtrField<api::PathPoint>;

/// Four colours, and then the same ones dashed.
TimeChart::Series lineNumber(std::size_t number, const QString& name)
{
    static constexpr std::array palette{&Colors::accent, &Colors::registering, &Colors::up, &Colors::down};
    return {name, palette[number % palette.size()], number < palette.size() ? ChartLook::Line : ChartLook::Dashed};
}

/// In percent, over enough of the points up to this one that a single packet is no spike.
double smoothedLoss(const Points& points, int last, const api::Loss& (api::PathPoint::*way)() const)
{
    constexpr double enough = 32;
    if ((points[last].*way)().expected() == 0)
        return qQNaN();
    double expected = 0;
    double lost = 0;
    for (int index = last; index >= std::max(last - 64, 0) && expected < enough; --index) {
        expected += static_cast<double>((points[index].*way)().expected());
        lost += static_cast<double>((points[index].*way)().lost());
    }
    return 100 * lost / expected;
}

/// Values farther apart than this have a gap between them: several times the usual distance in the sparsest series.
Duration gapOf(const std::vector<TimeChart::Sample>& samples)
{
    Duration usual = 500ms;
    for (std::size_t series = 0; !samples.empty() && series < samples.front().values.size(); ++series) {
        std::vector<Duration> distances;
        std::optional<Instant> before;
        for (const TimeChart::Sample& sample : samples) {
            if (qIsNaN(sample.values[series]))
                continue;
            if (before)
                distances.push_back(sample.time - *before);
            before = sample.time;
        }
        std::ranges::sort(distances);
        usual = distances.empty() ? usual : std::max(usual, distances[distances.size() / 2]);
    }
    return 6 * usual;
}

TimeChart::Data heldValues(TimeChart::Data data)
{
    std::ranges::stable_sort(data.samples, {}, &TimeChart::Sample::time); // The clock may have been set back.
    data.step = std::max<Duration>(data.samples.empty() ? 0s : wallClock() - data.samples.front().time, 30s);
    return data;
}

} // namespace

TimeChart::Data historyData(const api::GetHistory& asked, const api::GetHistory::Reply& reply, const QString& unit)
{
    TimeChart::Data data{.unit = unit, .step = Seconds(reply.gap_s())};
    const bool isSpread =
        !reply.series().empty() && (reply.series(0).key() == "median" || reply.series(0).key() == "mean");
    const views::HistoryTable table = views::tableOf(reply);
    for (const QString& name : table.names) {
        const ChartLook part =
            std::array{ChartLook::Line, ChartLook::BandEdge, ChartLook::Band}[data.series.size() % 3];
        // A bare PAN ID would run into the value beside it.
        const bool isPanId = asked.split() == api::GetHistory::BY_PAN && name.front().isDigit();
        data.series.push_back(isSpread ? TimeChart::Series{name, &Colors::accent, part}
                                       : lineNumber(data.series.size(), isPanId ? Text::tr("PAN %1").arg(name) : name));
    }
    for (const auto& [time, row] : table.rows)
        data.samples.push_back({time, row});
    if (table.rows.empty())
        data.note = Text::tr("Nothing was reported in this time.");
    else if (reply.sampled() < reply.devices())
        data.note =
            Text::tr("From %1 of the %2 devices.").arg(formatCount(reply.sampled()), formatCount(reply.devices()));
    return data;
}

api::GetActivity activityRequest(Seconds span)
{
    api::GetActivity request;
    request.set_span_s(static_cast<std::uint32_t>(span.count()));
    request.set_step_s(static_cast<std::uint32_t>(span.count() / activitySteps));
    return request;
}

TimeChart::Data activityData(const api::GetActivity::Reply& reply)
{
    TimeChart::Data data{Text::tr("per second"),
                         {{Text::tr("Reports"), &Colors::accent}, {Text::tr("Registrations"), &Colors::registering}}};
    for (const api::GetActivity::Step& step : reply.points())
        data.samples.push_back({fromUnixMillis(step.start_ms()), {step.reports_per_s(), step.registrations_per_s()}});
    data.step = Seconds(reply.step_s());
    return data;
}

TimeChart::Data availabilityData(const api::GetAvailability::Reply& report)
{
    TimeChart::Data data{"%",
                         {{Text::tr("This period"), &Colors::accent, ChartLook::Line},
                          {Text::tr("The period before"), &Colors::muted, ChartLook::Dashed}}};
    for (const api::GetAvailability::Step& step : report.steps()) {
        data.samples.push_back({fromUnixMillis(step.start_ms()),
                                {step.has_availability() ? 100 * step.availability() : qQNaN(),
                                 step.has_previous() ? 100 * step.previous() : qQNaN()}});
    }
    data.step = Seconds(report.step_length_s());
    return data;
}

TimeChart::Data lossData(const api::FlowDetail& flow)
{
    TimeChart::Data data{Text::tr("lost, %"),
                         {{Text::tr("Uplink"), &Colors::accent, ChartLook::Line},
                          {Text::tr("Downlink"), &Colors::up, ChartLook::Line},
                          {Text::tr("Unanswered"), &Colors::muted, ChartLook::Dashed}}};
    const Points& points = flow.points();
    for (int index = 0; index < points.size(); ++index) {
        data.samples.push_back(
            {fromUnixMillis(points[index].time_ms()),
             {smoothedLoss(points, index, &api::PathPoint::up), smoothedLoss(points, index, &api::PathPoint::down),
              smoothedLoss(points, index, &api::PathPoint::round_trip)}});
    }
    data.step = gapOf(data.samples);
    return data;
}

TimeChart::Data delayData(const api::FlowDetail& flow)
{
    TimeChart::Data data{Text::tr("round trip, ms"),
                         {{Text::tr("Median"), &Colors::accent, ChartLook::Line},
                          {Text::tr("95th percentile"), &Colors::muted, ChartLook::Dashed}}};
    for (const api::PathPoint& point : flow.points()) {
        const api::Delay& delay = point.rtt_ms();
        data.samples.push_back({fromUnixMillis(point.time_ms()), delay.has_median()
                                                                     ? std::vector{delay.median(), delay.p95()}
                                                                     : std::vector(2, qQNaN())});
    }
    data.step = gapOf(data.samples);
    return data;
}

TimeChart::Data overlaidFlows(const std::vector<api::FlowDetail>& flows, bool isLoss)
{
    TimeChart::Data all;
    std::map<Instant, std::vector<double>> rows;
    for (const api::FlowDetail& flow : flows) {
        const TimeChart::Data own = isLoss ? lossData(flow) : delayData(flow);
        for (const TimeChart::Sample& sample : own.samples) {
            // A flow that the service only serves has no round trips, and knows the loss of the uplink.
            const bool isAsked = flow.flow().round_trip().expected() > 0;
            rows.try_emplace(sample.time, flows.size(), qQNaN()).first->second[all.series.size()] =
                isLoss && isAsked ? sample.values.back() : sample.values.front();
        }
        all.series.push_back(lineNumber(all.series.size(), views::titleOf(flow.flow())));
        all.unit = own.unit;
        all.step = std::max(all.step, own.step);
    }
    for (auto& [time, row] : rows)
        all.samples.push_back({time, std::move(row)});
    return all;
}

TimeChart::Data readingData(const std::vector<const api::Notice*>& log, const std::string& reading)
{
    TimeChart::Data data{{}, {lineNumber(0, reading.empty() ? Text::tr("Value") : views::shown(reading))}};
    for (const api::Notice* notice : log) {
        const auto found = std::ranges::find(notice->readings(), reading, &api::Notice::Reading::name);
        if (found == notice->readings().end())
            continue;
        for (const api::Notice::Reading::Earlier& earlier : found->earlier())
            data.samples.push_back({fromUnixMillis(earlier.time_ms()), {earlier.value()}});
        data.samples.push_back(
            {fromUnixMillis(found->has_time_ms() ? found->time_ms() : notice->time_ms()), {found->value()}});
        data.unit = views::shown(found->unit());
    }
    return heldValues(std::move(data));
}

TimeChart::Data observerData(const std::vector<const api::Notice*>& log, const api::Observation& observation)
{
    TimeChart::Data data{Text::tr("observers"), {{Text::tr("Estimated observers"), &Colors::accent, ChartLook::Area}}};
    for (const api::Notice* notice : log)
        data.samples.push_back({fromUnixMillis(notice->time_ms()), {std::round(notice->observers())}});
    data.samples.push_back(
        {wallClock(), {std::round(observation.group_observers()) + observation.unicast_observers()}});
    return heldValues(std::move(data));
}

} // namespace meshdeck::ui
