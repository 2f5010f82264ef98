#include "app/service/modules/monitoring/monitoring.h"

#include "app/service/runtime/requests.h"
#include "models/base/text.h"
#include "models/editing/selection.h"
#include "models/monitoring/period.h"
#include "models/store/history_tables.h"

namespace meshdeck::service {

namespace {

Result<api::Selection> subjectsOf(const api::GetHistory& request)
{
    constexpr int maxCompared = 8;
    if (!api::GetHistory::Metric_IsValid(request.metric()) || !api::GetHistory::Span_IsValid(request.span()))
        return fail(Text::tr("The service does not know that metric or span."));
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

Result<api::GetHistory::Reply> historyReply(const api::GetHistory& request, const ReadView& view)
{
    constexpr std::size_t maxSampled = 200;
    const Instant now = wallClock();
    auto devices = subjectsOf(request).and_then(
        [&](const auto& selection) { return editing::select(view.devices, view.groups, selection, now); });
    if (!devices)
        return fail(devices);
    if (request.eids().empty())
        std::erase_if(*devices, [](const fleet::Device* device) { return !device->wasHeard(); });

    const monitoring::Tier tier = monitoring::tiers[static_cast<std::size_t>(request.span())];
    api::GetHistory::Reply reply;
    reply.set_span_s(static_cast<std::uint32_t>(tier.span.count()));
    reply.set_devices(static_cast<std::uint32_t>(devices->size()));
    reply.set_sampled(static_cast<std::uint32_t>(std::min(devices->size(), maxSampled)));
    // The same sample each time, and one that does not follow the order of EIDs.
    if (request.eids().empty())
        std::ranges::nth_element(*devices, devices->begin() + reply.sampled(), {},
                                 [](const fleet::Device* device) { return device->eid.value * 0x9E3779B97F4A7C15; });

    Seconds pace{};
    std::vector<monitoring::Curve> curves;
    for (const fleet::Device* device : std::span(*devices).first(reply.sampled())) {
        const auto curve = store::loadCurve(view.database, device->eid, request.metric(), request.span(), now);
        if (!curve)
            return fail(curve);
        pace = std::max(pace, device->reportInterval);
        curves.push_back(*curve);
        if (request.eids().empty())
            continue;
        api::GetHistory::Series& series = *reply.add_series();
        series.set_key(device->eid.toStdString());
        series.set_name(device->name.toStdString());
        monitoring::writeCurve(series, *curve, request.metric());
    }
    // Two reports in a row are at most one and a half intervals apart.
    const Seconds step = std::clamp(pace + tier.bucket - 1s, tier.bucket, tier.span / 4) / tier.bucket * tier.bucket;
    reply.set_gap_s(static_cast<std::uint32_t>((request.eids().empty() ? step : pace * 3 / 2 + tier.bucket).count()));
    if (request.eids().empty())
        monitoring::writeSpread(reply, curves, step, request.metric());
    return reply;
}

} // namespace

void addHistory(Runtime& runtime)
{
    addQuery<api::GetHistory>(
        runtime, api::Token::VIEWER,
        "Gives a metric of up to eight devices, of a PAN, group or firmware version, or the median and spread of the "
        "devices that match a filter.",
        [&runtime, &nms = csmp.nms()](const auto& call, const ReadView& view) {
            giveHistory(runtime, nms, call, view);
        });
}

} // namespace meshdeck::service
