#include "app/service/modules/monitoring/monitoring.h"

#include "app/service/runtime/requests.h"
#include "app/service/transport/csmp_endpoint.h"
#include "models/base/text.h"
#include "models/editing/selection.h"
#include "models/monitoring/period.h"
#include "models/store/history_tables.h"

namespace meshdeck::service {

namespace {

Result<api::Selection> subjectsOf(const api::GetHistory& request)
{
    constexpr int maxCompared = 8;
    if (request.eids_size() > maxCompared)
        return fail(ErrorCode::Limit, Text::tr("Compare at most %1 devices.").arg(maxCompared));
    api::Selection selection;
    selection.set_filter(request.filter());
    for (const std::string& text : request.eids()) {
        const auto eid = Eui64::parse(text);
        if (!eid)
            return fail(eid);
        selection.add_eids(eid->value);
    }
    return selection;
}

/// The finest round step that gives at most a thousand points.
Seconds stepFor(Duration span)
{
    for (const Seconds step : std::array<Seconds, 6>{10s, 1min, 5min, 15min, 1h, 6h}) {
        if (span / step <= 1000)
            return step;
    }
    return history::oneDay;
}

Result<store::HistoryRange> rangeOf(const api::GetHistory& request, Instant now)
{
    if (!api::GetHistory::Metric_IsValid(request.metric()) || !api::GetHistory::Span_IsValid(request.span()))
        return fail(Text::tr("The service does not know that metric or span."));
    // Spans with their steps, by GetHistory.Span.
    constexpr std::array<std::pair<Seconds, Seconds>, api::GetHistory::Span_ARRAYSIZE> spans{
        {{1h, 10s}, {24h, 15min}, {31 * 24h, 6h}, {7 * 24h, 1h}, {366 * 24h, 24h}}};
    const auto [span, step] = spans[static_cast<std::size_t>(request.span())];
    const auto period = monitoring::periodOf(request, span, now);
    if (!period)
        return fail(period);
    store::HistoryRange range{
        .metric = static_cast<std::uint32_t>(request.metric()), .from = period->start, .to = period->end, .step = step};
    if (request.step_s() > 0)
        range.step = Seconds(request.step_s());
    else if (request.has_from_ms())
        range.step = stepFor(range.to - range.from);
    return range;
}

Seconds spanOf(const store::HistoryRange& range)
{
    return std::chrono::ceil<Seconds>(range.to - range.from);
}

/// Picks the same ones each time, and not by the order of their EIDs.
void keepSample(std::vector<const fleet::Device*>& devices)
{
    constexpr std::ptrdiff_t maxSampled = 200;
    const auto end = devices.begin() + std::min(std::ssize(devices), maxSampled);
    std::ranges::nth_element(devices, end, {},
                             [](const fleet::Device* device) { return device->eid.value * 0x9E3779B97F4A7C15; });
    devices.erase(end, devices.end());
}

Result<std::vector<history::Series>> curvesOf(std::span<const fleet::Device* const> devices,
                                              const store::HistoryReader& reader)
{
    constexpr std::size_t maxPoints = 500'000;
    std::vector<history::Series> curves;
    for (std::size_t points = 0; const fleet::Device* device : devices) {
        auto curve = reader.read(static_cast<std::int64_t>(device->eid.value));
        if (!curve)
            return fail(curve);
        points += curve->size();
        if (points > maxPoints)
            return fail(ErrorCode::Limit,
                        Text::tr("That would be over %1 points. Choose a longer step.").arg(formatCount(maxPoints)));
        curves.push_back(std::move(*curve));
    }
    return curves;
}

/// How far apart its points usually are. The device may have been asked for fewer reports then than it is now.
Seconds spacingOf(const history::Series& curve)
{
    std::vector<std::int64_t> gaps;
    for (std::size_t index = 1; index < curve.size(); ++index)
        gaps.push_back(curve[index].time - curve[index - 1].time);
    if (gaps.size() < 4)
        return {};
    const auto upperQuartile = gaps.begin() + 3 * (std::ssize(gaps) - 1) / 4;
    std::ranges::nth_element(gaps, upperQuartile);
    return Seconds(*upperQuartile);
}

Result<api::GetHistory::Reply> historyOfDevices(const api::GetHistory& request, const store::HistoryRange& range,
                                                const ReadView& view)
{
    auto devices = subjectsOf(request).and_then([&](const auto& selection) {
        return editing::select(view.devices, view.filterNames(), selection, wallClock());
    });
    if (!devices)
        return fail(devices);
    const bool isSpread = request.eids().empty();
    if (isSpread)
        std::erase_if(*devices, [](const fleet::Device* device) { return !device->wasHeard(); });
    api::GetHistory::Reply reply;
    reply.set_devices(static_cast<std::uint32_t>(devices->size()));
    if (isSpread)
        keepSample(*devices);
    reply.set_sampled(static_cast<std::uint32_t>(devices->size()));

    const auto reader = store::HistoryReader::open(view.database, range);
    if (!reader)
        return fail(reader);
    auto curves = curvesOf(*devices, *reader);
    if (!curves)
        return fail(curves);
    Seconds pace{};
    for (const fleet::Device* device : *devices)
        pace = std::max(pace, device->setup->reportInterval);
    Seconds step = reader->step();
    for (const history::Series& curve : *curves) {
        if (const Seconds spacing = spacingOf(curve); spacing > step)
            pace = std::max(pace, spacing);
    }
    if (isSpread) { // Each device should have a point in each step.
        step *= std::max<std::int64_t>(std::min(pace + step - 1s, spanOf(range) / 4) / step, 1);
        monitoring::writeSpread(reply, std::move(*curves), step);
    } else {
        for (std::size_t index = 0; const fleet::Device* device : *devices) {
            api::GetHistory::Series& series = *reply.add_series();
            series.set_key(device->eid.toStdString());
            series.set_name(device->name().toStdString());
            monitoring::writeCurve(series, (*curves)[index++]);
        }
    }
    reply.set_span_s(static_cast<std::uint32_t>(spanOf(range).count()));
    reply.set_step_s(static_cast<std::uint32_t>(step.count()));
    // Two reports in a row are at most one and a half intervals apart.
    reply.set_gap_s(static_cast<std::uint32_t>((isSpread ? step : pace * 3 / 2 + step).count()));
    return reply;
}

struct RollUp {
    std::int64_t key = 0;
    Seconds pace{}; ///< How often its devices are asked to report.
};

Result<RollUp> findRollUp(fleet::Nms& nms, const api::GetHistory& request)
{
    const Seconds usualPace = nms.policy().subscription.interval;
    if (!request.firmware().empty())
        return RollUp{monitoring::rollUpOfFirmware(toText(request.firmware())), usualPace};
    if (!request.pan().empty()) {
        return nms.fleet().pans().findNamed(toText(request.pan())).map([&](const fleet::Pan* pan) {
            return RollUp{monitoring::rollUpOfPan(pan->number), usualPace};
        });
    }
    const fleet::ConfigGroup* group = nms.groups().find(toText(request.group()));
    if (!group)
        return fail(ErrorCode::NotFound, Text::tr("There is no group “%1”.").arg(toText(request.group())));
    return RollUp{monitoring::rollUpOfGroup(group->id),
                  group->subscription ? group->subscription->interval : usualPace};
}

Result<api::GetHistory::Reply> historyOfRollUp(const RollUp& rollUp, store::HistoryRange range,
                                               store::Database& database)
{
    range.family = history::Family::RollUps;
    const auto reader = store::HistoryReader::open(database, range);
    if (!reader)
        return fail(reader);
    return reader->read(rollUp.key).map([&](const history::Series& curve) {
        api::GetHistory::Reply reply;
        reply.add_series()->set_key("mean");
        monitoring::writeCurve(*reply.mutable_series(0), curve);
        reply.set_span_s(static_cast<std::uint32_t>(spanOf(range).count()));
        reply.set_step_s(static_cast<std::uint32_t>(reader->step().count()));
        reply.set_gap_s(static_cast<std::uint32_t>((rollUp.pace * 3 / 2 + reader->step()).count()));
        return reply;
    });
}

void giveHistory(Runtime& runtime, fleet::Nms& nms, const Call<api::GetHistory>& call, const ReadView& view)
{
    const api::GetHistory& request = call.request();
    const auto rollUps = std::ranges::count(
        std::array{request.pan().empty(), request.group().empty(), request.firmware().empty()}, false);
    const auto range = rangeOf(request, wallClock());
    if (!range) {
        call.reply(fail(range));
    } else if (rollUps == 0) {
        call.reply(historyOfDevices(request, *range, view));
    } else if (rollUps > 1 || !request.eids().empty() || !request.filter().empty()) {
        call.reply(fail(Text::tr("Ask for devices, or for one PAN, group or firmware version.")));
    } else {
        runtime.askWorker([&nms, call] { return findRollUp(nms, call.request()); },
                          [call, range](const Result<RollUp>& rollUp, const ReadView& later) {
                              call.reply(rollUp ? historyOfRollUp(*rollUp, *range, later.database) : fail(rollUp));
                          });
    }
}

} // namespace

void addHistory(Runtime& runtime, CsmpEndpoint& csmp)
{
    addStagedQuery<api::GetHistory>(
        runtime, api::Token::VIEWER,
        "Gives a metric of up to eight devices, of a PAN, group or firmware version, or the median and spread of the "
        "devices that match a filter.",
        [&runtime, &nms = csmp.nms()](const auto& call, const ReadView& view) {
            giveHistory(runtime, nms, call, view);
        });
}

} // namespace meshdeck::service
